import type { UnavailableReason } from '../base/errors';
import type { CheckId, CheckResult, FailedReason, Reason, Verdict } from './report';

/** A check held, and hands what it learned to the later ones. */
export interface Held<Value> {
  value: Value;
  detail: string;
}

/** A check did not hold, and so decides the verdict. */
export interface Stop {
  verdict: Exclude<Verdict, 'verified'>;
  reason: Reason | null;
  detail: string;
}

export type Outcome<Value> = Held<Value> | Stop;

export function failed(reason: FailedReason, detail: string): Stop {
  return { verdict: 'failed', reason, detail };
}

export function unavailable(reason: UnavailableReason, detail: string): Stop {
  return { verdict: 'unavailable', reason, detail };
}

export function isStop<Value>(outcome: Outcome<Value>): outcome is Stop {
  return 'verdict' in outcome;
}

const SHOWN_AS = {
  failed: 'failed',
  unavailable: 'unknown',
  registered: 'absent',
  unregistered: 'absent',
  system: 'absent',
} as const;

export function checkResult(id: CheckId, outcome: Outcome<unknown> | undefined): CheckResult {
  if (!outcome) return { id, outcome: 'skipped', detail: null };
  const shown = isStop(outcome) ? SHOWN_AS[outcome.verdict] : 'passed';
  return { id, outcome: shown, detail: outcome.detail };
}

/** A stranger's text, cut to a length that fits in a sentence. */
export function quoted(text: string | null): string {
  if (!text) return 'nothing';
  return text.length > 200 ? `"${text.slice(0, 200)}…"` : `"${text}"`;
}
