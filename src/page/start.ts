import type { Client } from '../extension/messages/channel';
import type { PageNotice, PageProtocol } from '../extension/messages/page-protocol';
import { currentPlace, publicSubject, sameData } from './place';
import { startSession, type Session } from './session';

/** What the badge script needs of the extension. */
export interface Extension {
  ask: Client<PageProtocol>;
  /** Aborts when a newer copy of the script starts, or `isGone` finds the extension gone. */
  signal: AbortSignal;
  /** True once the extension has been updated, disabled or removed under this page. */
  isGone(): boolean;
}

/** Catches what fires no event: a network kept in storage, and the extension going away. */
const LOOK_MS = 1000;

/** Keeps one session going for the network that the page is on. Returns the taker of notices. */
export function startBadges({ ask, signal, isGone }: Extension): (notice: string) => void {
  let place = currentPlace();
  let session: Session | null = null;
  let ending = new AbortController();

  async function restart(retryMs = 250): Promise<void> {
    ending.abort();
    session = null;
    const { signal: ended } = (ending = new AbortController());
    if (isGone()) return;
    try {
      const setup = await ask('pageOpen', { ...place.where, subject: publicSubject(place) });
      if (setup && !ended.aborted) session = startSession({ ask, setup, place, checkPlace }, ended);
    } catch {
      setTimeout(() => ended.aborted || restart(Math.min(retryMs * 2, 60_000)), retryMs);
    }
  }

  function checkPlace(): void {
    if (isGone()) return;
    const before = place;
    const now = currentPlace();
    if (sameData(now, before)) return;
    place = now;
    if (session && sameData(now.where, before.where)) session.move(now);
    else void restart();
  }

  const timer = setInterval(checkPlace, LOOK_MS);
  signal.addEventListener('abort', () => {
    clearInterval(timer);
    ending.abort();
  });
  const navigation: unknown = Reflect.get(window, 'navigation');
  if (navigation instanceof EventTarget)
    navigation.addEventListener('currententrychange', checkPlace, { signal });
  addEventListener('popstate', checkPlace, { signal });
  // A page that comes back from the back-forward cache has missed every notice.
  addEventListener('pageshow', (event) => event.persisted && restart(), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || session?.refresh(), {
    signal,
  });
  void restart();

  return (notice) => {
    if (notice === ('sui-provenance:restart' satisfies PageNotice)) void restart();
    if (notice === ('sui-provenance:refresh' satisfies PageNotice)) session?.refresh();
  };
}
