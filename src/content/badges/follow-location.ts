import type { Summary } from '../../lookup/summary';
import type { Client } from '../../protocol/channel';
import type { PageNotice, PageProtocol, PageSetup } from '../../protocol/page';
import { currentPlace, sameData } from '../../protocol/page-location';
import type { Remembered } from '../../protocol/remembered-summaries';
import { noContents } from './page-targets';
import { startSession, type Session } from './session';
import { onAbort, repeatUntil } from './until-abort';

/** What the badge script needs of the extension. */
export interface Extension {
  ask: Client<PageProtocol>;
  remembered: Remembered | null;
  /** Aborts when a newer copy of the script starts, or `isGone` finds the extension gone. */
  signal: AbortSignal;
  /** True once the extension has been updated, disabled or removed under this page. */
  isGone(): boolean;
}

/** How often to look for what fires no event: a move of some sites, and the extension going away. */
const LOOK_MS = { moved: 1000, gone: 5000 };

/** Keeps one session going for the network that the page is on. Returns the taker of notices. */
export function startBadges({
  ask,
  remembered,
  signal,
  isGone,
}: Extension): (notice: string) => void {
  let place = currentPlace();
  let session: Session | null = null;
  let ending: AbortController | undefined;
  let restarts = 0;

  /** Ends the session, and starts the next if there is a setup for one. */
  function begin(setup: PageSetup | null, summaries: Summary[] = []): void {
    ending?.abort();
    ending = new AbortController();
    session = setup && startSession({ ask, setup, summaries, place, checkPlace }, ending.signal);
  }

  /** With `early`, it draws what the site was last told until the worker has had its say. */
  async function restart(retryMs = 250, early?: Remembered): Promise<void> {
    const own = ++restarts;
    const isCurrent = (): boolean => own === restarts && !isGone();
    if (isGone()) return;
    begin(early?.setup ?? null, early?.summaries);
    // Starting the worker would take the processor from the first badges.
    if (early) await session?.firstPass;
    if (!isCurrent()) return;
    try {
      const contents = session?.contents() ?? noContents(place);
      const setup = await ask('pageOpen', { ...place.where, ...contents });
      if (isCurrent() && !sameData(setup, early?.setup)) begin(setup);
    } catch {
      setTimeout(() => isCurrent() && restart(Math.min(retryMs * 2, 60_000)), retryMs);
    }
  }

  function checkPlace(): void {
    if (isGone()) return;
    const before = place;
    if (!before.drifts && location.href === before.url.href) return;
    const now = currentPlace();
    if (sameData(now, before)) return;
    place = now;
    if (session && sameData(now.where, before.where)) session.move(now);
    else void restart();
  }

  const navigation: unknown = Reflect.get(window, 'navigation');
  const hearsMoves = navigation instanceof EventTarget;
  repeatUntil(signal, LOOK_MS[hearsMoves && !place.drifts ? 'gone' : 'moved'], checkPlace);
  onAbort(signal, () => ending?.abort());
  if (hearsMoves) navigation.addEventListener('currententrychange', checkPlace, { signal });
  addEventListener('popstate', checkPlace, { signal });
  // A page that comes back from the back-forward cache has missed every notice.
  addEventListener('pageshow', (event) => event.persisted && restart(), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || session?.refresh(), {
    signal,
  });
  void restart(
    undefined,
    remembered && sameData(remembered.where, place.where) ? remembered : undefined,
  );

  return (notice) => {
    if (notice === ('sui-provenance:restart' satisfies PageNotice)) void restart();
    if (notice === ('sui-provenance:refresh' satisfies PageNotice)) session?.refresh();
  };
}
