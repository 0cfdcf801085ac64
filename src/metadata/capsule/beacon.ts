import { hexToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { InputError } from '../../base/errors';
import { parseJsonText } from '../../base/text-file';
import { findBytes } from '../bytes-text';

const SIGNATURE_BYTES = 48;

/** What drand's API gives for a round. */
export const Beacon = v.object({
  round: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
  signature: v.pipe(v.string(), v.regex(/^[0-9a-f]{96}$/i), v.transform(hexToBytes)),
});

/** A signature as bytes, or drand's whole reply, which also says its round. */
export function parseBeacon(text: string): { round: number | null; signature: Uint8Array } {
  if (text.trim().startsWith('{')) {
    const beacon = v.safeParse(Beacon, parseJsonText(text, 'The signature'));
    if (beacon.success) return beacon.output;
  }
  const signature = findBytes(text)?.bytes;
  if (signature?.length === SIGNATURE_BYTES) return { round: null, signature };
  throw new InputError("A quicknet signature is 96 hex digits, or drand's JSON for the round.");
}
