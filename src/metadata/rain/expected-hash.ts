import { InputError } from '../../base/errors';

/** A keccak-256 hash as people paste it, in the form of a document's `keccak256`. */
export function parseExpectedHash(text: string): string {
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(text.trim())?.[1];
  if (digits === undefined) throw new InputError('A keccak-256 hash has 64 hex digits.');
  return digits.toLowerCase();
}
