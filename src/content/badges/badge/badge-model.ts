import type { KnownSoFar } from '../../../lookup/summary';
import { gradeOf, type Grade } from '../../../verify/grade';
import type { Reason } from '../../../verify/report';
import type { WordedSummary } from '../../../wording/badge-parts';
import type { Find } from '../find-ids';
import type { Known } from '../request-verdicts';

/** What a badge and its card say. */
export interface BadgeModel {
  target: string;
  /** Null for a name that is not resolved yet. */
  packageId: string | null;
  state: Grade;
  reason: Reason | null;
  summary: WordedSummary | null;
  /** A verdict past the cache's lifetime. `stale`: no newer one is on its way. */
  age: 'fresh' | 'refreshing' | 'stale';
  /** While the verdict waits for the index of names. */
  soFar: KnownSoFar | null;
}

export interface BadgeContent {
  model: BadgeModel;
  /** Show the ID too, since its text has others. */
  ambiguous: boolean;
}

/** Whose colours and icon it has. An old verdict vouches for nothing, so it is never green. */
export function lookOf({ state, age }: BadgeModel): Grade {
  return state === 'verified' && age !== 'fresh' ? 'pending' : state;
}

/** An ID gets a badge only if it is shown as a package, or has ever been said to be one. */
export function mayBeBadged({ shown }: Find, known: Known | undefined): boolean {
  return shown === 'package' || Boolean(known?.isPackage);
}

/** Null where there is nothing to say. */
export function badgeModel(find: Find, known: Known | undefined): BadgeModel | null {
  if (!known || known.answer.state === 'not-package') return null;
  const { target } = find;
  const { answer } = known;
  const packageId = target.startsWith('0x') ? target : null;
  if (answer.state === 'package') {
    const { summary, refreshing, stale } = answer;
    return {
      target,
      packageId: summary.packageId,
      state: gradeOf(summary.verdict, summary.publisher),
      reason: summary.reason,
      summary,
      age: refreshing ? 'refreshing' : stale ? 'stale' : 'fresh',
      soFar: null,
    };
  }
  if (!mayBeBadged(find, known)) return null;
  const reason = answer.state === 'unknown' ? answer.reason : null;
  return {
    target,
    packageId,
    state: reason ? 'unavailable' : 'pending',
    reason,
    summary: null,
    age: 'fresh',
    soFar: (answer.state === 'pending' && answer.known) || null,
  };
}
