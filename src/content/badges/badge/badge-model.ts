import type { Summary } from '../../../lookup/summary';
import { gradeOf, type Grade } from '../../../verify/grade';
import type { Reason } from '../../../verify/report';
import type { Find } from '../find-ids';
import type { Known } from '../page-answers';

/** What a badge and its card say. */
export interface BadgeModel {
  target: string;
  /** Null for a name that is not resolved yet. */
  packageId: string | null;
  state: Grade;
  reason: Reason | null;
  summary: Summary | null;
  refreshing: boolean;
}

export interface BadgeContent {
  model: BadgeModel;
  dark: boolean;
  /** Show the ID too, since the text before the badge has others. */
  ambiguous: boolean;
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
    const { summary, refreshing } = answer;
    return {
      target,
      packageId: summary.packageId,
      state: gradeOf(summary.verdict, summary.publisher),
      reason: summary.reason,
      summary,
      refreshing,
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
    refreshing: false,
  };
}
