export type UnavailableReason =
  | 'network'
  | 'rate-limited'
  | 'transaction-missing'
  | 'inconsistent-data'
  | 'unsupported'
  | 'too-large'
  | 'stale-root';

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
