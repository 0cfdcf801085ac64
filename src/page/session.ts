import type { Client } from '../extension/messages/channel';
import type { PageProtocol, PageSetup } from '../extension/messages/page-protocol';
import type { Summary } from '../lookup/summary';
import { followAnswers } from './answers';
import { badgeActions } from './badge/actions';
import { paint, type Painter } from './badge/paint';
import { onThemeChange } from './badge/surroundings';
import type { Place } from './place';
import { reporter } from './reporter';
import { startScanner } from './scan/scanner';
import { slices } from './scan/slices';
import { clearSpot, noSpots } from './scan/spots';
import {
  forgetAccounts,
  forgetAnswers,
  nextTargets,
  noteAccount,
  unasked,
  type Targets,
} from './targets';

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

/** A page that keeps changing is read no more often than this. */
const SCAN_MS = 100;
/** What was remembered is for a page's first moments. After them the worker is awake. */
const EARLY_MS = 10_000;

export function startSession(host: SessionHost, signal: AbortSignal): Session {
  const { ask, setup, place } = host;
  const { where } = place;
  const spots = noSpots();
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
          spots.unpainted.add(spot);
          schedule(0);
        }
        report.soon();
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
      onChange() {
        if (location.href !== view.place.url.href) host.checkPlace();
        schedule(scannedAt + SCAN_MS - performance.now());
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
  let scannedAt = -SCAN_MS;
  let moved = true;
  let scheduled = false;
  let passes = Promise.resolve();

  function schedule(delay: number): void {
    if (scheduled) return;
    scheduled = true;
    passes = passes
      .then(() => (scannedAt < 0 ? null : new Promise((resume) => setTimeout(resume, delay))))
      .then(pass)
      .catch((error: unknown) => {
        if (!signal.aborted) console.warn('Sui Provenance:', error);
      });
  }

  async function pass(): Promise<void> {
    host.checkPlace();
    signal.throwIfAborted();
    scheduled = false;
    const isFirst = scannedAt < 0;
    scannedAt = performance.now();
    const isNewView = moved;
    moved = false;
    const time = slices(signal);
    if (isNewView) forgetAccounts(view);
    if (await scanner.scan(time)) {
      if (isNewView) forgetAnswers(view);
      const remembered = early.size > 0 ? unasked(view).filter((target) => early.has(target)) : [];
      answers.add(remembered);
      // The first frame of a page that came whole is its slowest, so these do not wait for it.
      if (isFirst && remembered.length > 0) {
        await paint(painter, { ...time, frame: async () => {} });
        // The page's style sheets may still be on their way.
        restyle();
      }
      const rest = await nextTargets(view, time);
      answers.add(rest);
      answers.ask([...remembered, ...rest]);
    }
    await paint(painter, time);
    report.soon();
  }

  function restyle(): void {
    for (const spot of spots.byNode.values()) {
      spot.dark = null;
      if (spot.badges.size > 0) spots.unpainted.add(spot);
    }
    if (spots.unpainted.size > 0) schedule(SCAN_MS);
  }

  onThemeChange(restyle, signal);
  signal.addEventListener('abort', () => spots.byNode.forEach((spot) => clearSpot(spots, spot)));
  setTimeout(() => early.clear(), EARLY_MS);
  schedule(0);
  return {
    refresh() {
      early.clear();
      answers.refresh();
    },
    firstPass: passes,
    move(next) {
      view.place = next;
      moved = true;
      report.forget();
      scanner.markAll();
      schedule(0);
    },
  };
}
