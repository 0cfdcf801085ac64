import type { Verdict } from '../verify/report';

export const EXIT = { holds: 0, fails: 1, usage: 2, noProvenance: 3, unknown: 4 } as const;

/** One status for a package, or for all of a transaction's. Sui's own neither help nor hurt. */
export function exitStatus(verdicts: Verdict[]): number {
  const judged = verdicts.filter((verdict) => verdict !== 'system');
  if (judged.includes('failed')) return EXIT.fails;
  if (judged.includes('unavailable')) return EXIT.unknown;
  const verified = judged.length > 0 && judged.every((verdict) => verdict === 'verified');
  return verified ? EXIT.holds : EXIT.noProvenance;
}

/** The status under `--deny-warnings`. What could not be read may have deserved a warning. */
export function denyWarnings(status: number, warnings: unknown[], unread: unknown[]): number {
  if (status === EXIT.fails || warnings.length > 0) return EXIT.fails;
  return unread.length > 0 ? EXIT.unknown : status;
}
