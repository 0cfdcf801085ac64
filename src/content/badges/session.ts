import type { Summary } from '../../lookup/summary';
import type { Client } from '../../protocol/channel';
import type { PageContents, PageProtocol, PageSetup } from '../../protocol/page';
import type { Place } from '../../protocol/page-location';
import { badgeActions } from './badge-actions';
import { drawBadges, markForDrawing, type Painter } from './draw-badges';
import { badgeLayer } from './layer/badge-layer';
import { contentsOf, noteAccount, type Targets } from './page-targets';
import { readAskDraw } from './read-ask-draw';
import { reporter } from './report-contents';
import { pageAnswers } from './request-verdicts';
import { noSpots, removeBadges } from './scan/id-spots';
import { startScanner } from './scan/watch-page';
import { throttle } from './schedule-passes';
import { onAbort } from './until-abort';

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
  contents(): PageContents;
  firstPass: Promise<void>;
}

/** What was remembered is for a page's first moments. After them the worker is awake. */
const REMEMBERED_MS = 10_000;

/** Joins the parts that read a page, ask the worker and draw. */
export function startSession(host: SessionHost, signal: AbortSignal): Session {
  const { ask, setup, place } = host;
  const { where } = place;
  const spots = noSpots();
  const remembered = new Map(host.summaries.map((summary) => [summary.packageId, summary]));
  const unread = [place];
  const passes = throttle((time) => {
    host.checkPlace();
    signal.throwIfAborted();
    return pass(time);
  }, signal);
  const answers = pageAnswers(
    {
      ask: (targets, wait) => ask('pageAnswers', { ...where, targets, wait }),
      onAnswer: (target) => markForDrawing(painter, target),
      onReply() {
        if (spots.unpainted.size > 0) passes.soon();
        report.now();
      },
    },
    signal,
  );
  const view: Targets = { place, spots, known: answers.known, notPackages: new Set() };
  const report = reporter(view, (it) => ask('pageContents', { ...where, ...it }), signal);
  const layer = badgeLayer(spots, signal);
  const scanner = startScanner(
    {
      spots,
      network: setup.network,
      place: () => view.place,
      onNotPackage: (id) => noteAccount(view, id),
      onShadowRoot: layer.watch,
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
    setup,
    layer,
  };
  const pass = readAskDraw({
    view,
    scanner,
    answers,
    remembered,
    unread,
    draw: (time) => drawBadges(painter, time),
    onRead: report.soon,
    passLater: passes.afterChange,
  });

  function refresh(): void {
    remembered.clear();
    answers.refresh();
    // The toolbar then reads the page's subject again, if a fault kept it from that.
    report.forget();
    report.soon();
  }

  addEventListener('online', refresh, { signal });
  onAbort(signal, () => spots.byNode.forEach(removeBadges));
  setTimeout(() => remembered.clear(), REMEMBERED_MS);
  return {
    refresh,
    contents: () => contentsOf(view),
    firstPass: passes.now(),
    move(next) {
      view.place = next;
      unread.push(next);
      report.forget();
      scanner.markAll();
      passes.afterChange();
    },
  };
}
