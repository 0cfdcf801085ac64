import type { Summary } from '../../lookup/summary';
import type { Client } from '../../protocol/channel';
import type { PageProtocol, PageSetup } from '../../protocol/page';
import type { Place } from '../../protocol/page-location';
import { mayBeBadged } from './badge/model';
import { onThemeChange } from './badge/surroundings';
import { badgeActions } from './badge-actions';
import { followAnswers } from './lookup-requests';
import { paint, type Painter } from './paint';
import { reporter } from './reporter';
import { startScanner } from './scan/scanner';
import type { Slices } from './scan/slices';
import { clearSpot, noSpots } from './scan/spots';
import {
  forgetAccounts,
  forgetAnswers,
  isShownAs,
  nextTargets,
  noteAccount,
  unasked,
  type Targets,
} from './targets';
import { throttle } from './throttle';

export interface SessionHost {
  ask: Client<PageProtocol>;
  setup: PageSetup;
  /** Drawn until the worker answers. */
  summaries: Summary[];
  place: Place;
  /** Looks where the page is now, which can move or end the session. */
  checkPlace(): void;
}

/** The badges of one document on one network. */
export interface Session {
  /** Begins a new page view. */
  move(place: Place): void;
  refresh(): void;
  firstPass: Promise<void>;
}

/** What was remembered is for a page's first moments. After them the worker is awake. */
const EARLY_MS = 10_000;

export function startSession(host: SessionHost, signal: AbortSignal): Session {
  const { ask, setup, place } = host;
  const { where } = place;
  const spots = noSpots();
  const passes = throttle(pass, signal);
  const early = new Map(host.summaries.map((summary) => [summary.packageId, summary]));
  const answers = followAnswers(
    {
      ask: (targets, wait) => ask('pageAnswers', { ...where, targets, wait }),
      early(target) {
        const summary = early.get(target);
        early.delete(target);
        return summary;
      },
      onAnswer(target) {
        for (const spot of spots.byTarget.get(target) ?? []) {
          const known = answers.known.get(target);
          if (spot.finds.some((find) => mayBeBadged(find, known))) spots.unpainted.add(spot);
        }
      },
      onReply() {
        if (spots.unpainted.size > 0) passes.soon();
        report.now();
      },
    },
    signal,
  );
  const view: Targets = { place, spots, known: answers.known, notPackages: new Set() };
  const report = reporter(
    view,
    (contents) => ask('pageContents', { ...where, ...contents }),
    signal,
  );
  const scanner = startScanner(
    {
      spots,
      network: setup.network,
      place: () => view.place,
      onNotPackage: (id) => noteAccount(view, id),
      onChange(isUrgent) {
        if (location.href !== view.place.url.href) host.checkPlace();
        if (isUrgent) passes.soon();
        else passes.afterChange();
      },
    },
    signal,
  );
  const painter: Painter = {
    ...view,
    ...badgeActions(ask, where),
    wanted: setup.badges,
    words: setup.words,
    quietly: scanner.quietly,
  };
  let isFirst = true;
  const unread = [place];
  let heldBack = false;

  async function pass(time: Slices): Promise<void> {
    host.checkPlace();
    signal.throwIfAborted();
    const awaitsReply = await survey(time);
    isFirst = false;
    // Most replies come from the cache at once, and a badge need not say "checking" before them.
    // One that is drawn already may be wrong by now, and never waits.
    heldBack =
      awaitsReply && !heldBack && ![...spots.unpainted].some(({ badges }) => badges.size > 0);
    if (heldBack) passes.afterChange();
    else await paint(painter, time);
  }

  /** Reads what has changed and asks about what is new. True if a badge awaits the reply. */
  async function survey(time: Slices): Promise<boolean> {
    const isNewView = unread.length > 0;
    if (isNewView) forgetAccounts(view, unread.splice(0));
    if (!(await scanner.scan(time))) return false;
    if (isNewView) forgetAnswers(view);
    const remembered = early.size > 0 ? unasked(view).filter((target) => early.has(target)) : [];
    answers.add(remembered);
    // The first frame of a page that came whole is its slowest, so these do not wait for it.
    if (isFirst && remembered[0]) {
      await paint(painter, { ...time, isLaidOut: () => true });
      // The page's style sheets may still be on their way.
      if (document.readyState !== 'complete') restyle();
    }
    const rest = await nextTargets(view, time);
    answers.add(rest);
    answers.ask([...remembered, ...rest]);
    report.soon();
    return !remembered[0] && rest.some((target) => isShownAs(view, target, ['package']));
  }

  function restyle(): void {
    for (const spot of spots.byNode.values()) {
      spot.dark = null;
      if (spot.badges.size > 0) spots.unpainted.add(spot);
    }
    if (spots.unpainted.size > 0) passes.afterChange();
  }

  onThemeChange(restyle, signal);
  signal.addEventListener('abort', () => spots.byNode.forEach((spot) => clearSpot(spots, spot)));
  setTimeout(() => early.clear(), EARLY_MS);
  return {
    refresh() {
      early.clear();
      answers.refresh();
    },
    // A revisit opens the page with the worker after this, which empties the tab's list.
    firstPass: passes.now().then(() => {
      report.forget();
      report.soon();
    }),
    move(next) {
      view.place = next;
      unread.push(next);
      report.forget();
      scanner.markAll();
      passes.afterChange();
    },
  };
}
