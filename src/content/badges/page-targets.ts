import { IDS_ON_PAGE } from '../../base/limits';
import type { PageContents } from '../../protocol/page';
import { publicSubject, type Place } from '../../protocol/page-location';
import { findInSubject, type Find, type Shown } from './find-ids';
import type { Known } from './request-verdicts';
import { isNearView, type Spots } from './scan/id-spots';
import type { Slices } from './scan/time-slices';

/** What one page view shows, and what has been asked about it. */
export interface Targets {
  place: Place;
  spots: Spots;
  known: Map<string, Known>;
  /** Accounts and transactions, by the page's own links or its URL. */
  notPackages: Set<string>;
}

/** So few take one request, and their order does not matter. */
const ONE_BATCH = 25;
const MOST_ACCOUNTS = 50_000;

function subjectFinds({ subject, url }: Place): Find[] {
  return subject ? findInSubject(subject, url) : [];
}

/** Everything that the page or its URL shows now and that may be a package. */
export function onPage(view: Targets): Set<string> {
  const targets = new Set(subjectFinds(view.place).map(({ target }) => target));
  for (const target of view.spots.byTarget.keys()) {
    const isAccount = view.notPackages.has(target) || target === view.place.subject?.text;
    if (!isAccount || isShownAs(view, target, ['package', 'object'])) targets.add(target);
  }
  return targets;
}

export function isShownAs({ place, spots }: Targets, target: string, ways: Shown[]): boolean {
  const fits = (find: Find): boolean => find.target === target && ways.includes(find.shown);
  for (const spot of spots.byTarget.get(target) ?? []) if (spot.finds.some(fits)) return true;
  return subjectFinds(place).some(fits);
}

export function unasked(view: Targets): string[] {
  return [...onPage(view)].filter((target) => !view.known.has(target));
}

/** What to ask about next: those in view first, and no more than a page view's share. */
export async function nextTargets(view: Targets, slices: Slices): Promise<string[]> {
  const room = IDS_ON_PAGE - view.known.size;
  const fresh = room > 0 ? unasked(view) : [];
  if (fresh.length <= Math.min(room, ONE_BATCH)) return fresh;
  await slices.frame();
  const inView: string[] = [];
  const rest: string[] = [];
  for (const target of fresh) {
    const [spot] = view.spots.byTarget.get(target) ?? [];
    (!spot || isNearView(spot, 0) ? inView : rest).push(target);
    if (slices.spent()) await slices.rest();
  }
  return [...inView, ...rest].slice(0, room);
}

export function noContents(place: Place): PageContents {
  return { targets: [], unchecked: 0, overLimit: 0, subject: publicSubject(place) };
}

/** For the popup and the toolbar. */
export function contentsOf(view: Targets): PageContents {
  const tally = noContents(view.place);
  for (const target of onPage(view)) {
    const entry = view.known.get(target);
    if (!entry) tally.overLimit += Number(view.known.size >= IDS_ON_PAGE);
    else if (
      entry.answer.state === 'unknown' &&
      !entry.isPackage &&
      !isShownAs(view, target, ['package'])
    )
      tally.unchecked++;
    else if (entry.answer.state !== 'not-package') tally.targets.push(target);
  }
  return tally;
}

export function noteAccount({ notPackages }: Targets, id: string): void {
  notPackages.delete(id);
  notPackages.add(id);
  // A live feed names new accounts without end; those seen longest ago go.
  if (notPackages.size <= MOST_ACCOUNTS) return;
  for (const old of [...notPackages].slice(0, MOST_ACCOUNTS / 5)) notPackages.delete(old);
}

/**
 * At a new page view, given the places since the last reading. Their text can linger, so what
 * stands in it stays an account.
 */
export function forgetAccounts({ notPackages, spots }: Targets, places: Place[]): void {
  for (const id of notPackages) if (!spots.byTarget.has(id)) notPackages.delete(id);
  for (const { subject } of places) if (subject?.kind === 'account') notPackages.add(subject.text);
}
