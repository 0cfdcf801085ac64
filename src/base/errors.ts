export type UnavailableReason =
  | 'network'
  | 'rate-limited'
  | 'transaction-missing'
  | 'inconsistent-data'
  | 'unsupported'
  | 'too-large'
  | 'stale-root'
  /** A transaction's evidence lacks it, and no service was asked. */
  | 'not-read';

/** Whether asking again could bring another answer. */
export function mayPass(reason: string | null): boolean {
  return reason !== 'unsupported' && reason !== 'too-large' && reason !== 'not-read';
}

/** Something kept us from telling. It ends as `unavailable`, never as an accusation. */
export class Fault extends Error {
  override readonly name = 'Fault';
  readonly reason: UnavailableReason;

  constructor(reason: UnavailableReason, message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
  }
}

/** What a person typed, pasted or opened cannot be used. The message names the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A part that could not be had, and why. */
export interface Failure {
  problem: string;
}

/** Keeps one part's expected failure from hiding the others. A bug still throws. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Fault || error instanceof InputError) return { problem: error.message };
  throw error;
}
