import { Fault, messageOf } from '../base/errors';
import { Refusal } from '../services/github/api';
import type { Cause, Failure } from './report';

/** The source cannot be built as it stands. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
  readonly kind: Cause;
  readonly output: string | null;

  constructor(kind: Cause, message: string, output: string | null = null) {
    super(message);
    this.kind = kind;
    this.output = output;
  }
}

const LONGEST_OUTPUT = 20_000;

export function failureOf(error: unknown): Failure {
  const plain = { detail: messageOf(error), output: null, retryAt: null };
  if (error instanceof BuildError) {
    const output = error.output?.trimEnd() ?? null;
    const cut = output && output.length > LONGEST_OUTPUT;
    const shown = cut ? `${output.slice(0, LONGEST_OUTPUT)}…` : output;
    return { ...plain, cause: error.kind, output: shown };
  }
  if (error instanceof Refusal) {
    const retryAt = error.retryAt === null ? null : new Date(error.retryAt).toISOString();
    return { ...plain, cause: error.kind, retryAt };
  }
  if (!(error instanceof Fault)) throw error;
  const { reason } = error;
  if (reason === 'rate-limited') {
    // The service named no time. A minute is GitHub's advice.
    return { ...plain, cause: reason, retryAt: new Date(Date.now() + 60_000).toISOString() };
  }
  const known =
    reason !== 'transaction-missing' && reason !== 'stale-root' && reason !== 'not-read';
  return { ...plain, cause: known ? reason : 'network' };
}
