import type { Grade } from '../../verify/grade';
import type { Alert } from '../../wording/movements/alerts';
import type { PanelPackage, PanelRequest } from './messages';

export function lookOf(state: PanelPackage['state']): Grade {
  return state === 'not-package' || state === 'unchecked' ? 'unavailable' : state;
}

/** New code is left out: the verdict already speaks of it. */
export function needsAttention(alerts: Alert[]): boolean {
  return alerts.some(({ code }) => code !== 'new-code');
}

/** A request that has no package at all gets no mark. */
export function markOf({ answer, packages }: PanelRequest): Grade | null {
  return answer.grade === 'system' && packages.length === 0 ? null : answer.grade;
}
