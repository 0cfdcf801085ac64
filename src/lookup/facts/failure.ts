import { Fault, InputError } from '../../base/errors';

/** A part that could not be had, and why. */
export interface Failure {
  problem: string;
}

/** Keeps one part's expected failure from hiding the others. A bug still throws. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Fault || error instanceof InputError) return { problem: error.message };
  throw error;
}
