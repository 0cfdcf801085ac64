import { InputError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { Decoded, Reading } from './decoded';

/** More than the largest object on Sui has bytes. */
export const MAX_VALUES = 300_000;

/** Ends the whole decoding. Damage, a plain `InputError`, only ends one decoder's claim. */
export class OverLimit extends InputError {}

export interface Choices {
  /** By a chunk's `path`. */
  readings?: ReadonlyMap<string, Reading>;
  /** A suidouble format string, for the outermost container. */
  formatString?: string | undefined;
}

export interface Scope extends Choices {
  budget: Budget;
  /** The chunk IDs and list positions that lead to these bytes. */
  path: readonly number[];
  /** Decodes bytes found inside these, at the end of `steps`. It falls back on text or hex. */
  inner(bytes: Uint8Array, ...steps: number[]): Promise<Decoded>;
}

export interface Claim {
  decoded: Decoded;
  /** False where chance could explain the fit. It is then only offered. */
  likely: boolean;
}

/** Null for bytes that are not of its format. Throws an `InputError` for damaged ones that are. */
export type Decoder = (bytes: Uint8Array, scope: Scope) => Promise<Claim | null>;

/** What one decoding may still use, at all its levels together. */
export class Budget {
  #values = MAX_VALUES;
  #bytes = LIMITS.decompressedBytes;

  spendValues(count: number): void {
    if ((this.#values -= count) >= 0) return;
    throw new OverLimit(`The metadata holds over ${MAX_VALUES.toLocaleString('en')} values.`);
  }

  /** Asks whether so many decompressed bytes would fit. */
  checkBytes(count: number): void {
    if (count <= this.#bytes) return;
    const limit = LIMITS.decompressedBytes / 2 ** 20;
    throw new OverLimit(`The metadata expands to more than the limit of ${limit} MB.`);
  }

  spendBytes(count: number): void {
    this.checkBytes(count);
    this.#bytes -= count;
  }
}

export function checkDepth(depth: number): void {
  if (depth <= LIMITS.nesting) return;
  throw new OverLimit(`The metadata is nested more than ${LIMITS.nesting} levels deep.`);
}

/** The message of damage. Anything else, a limit included, is thrown on. */
export function damageOf(error: unknown): string {
  if (error instanceof InputError && !(error instanceof OverLimit)) return error.message;
  throw error;
}
