import { bytesToHex } from '@noble/hashes/utils.js';
import { findBytes } from '../../metadata/bytes-text';
import { plainText, startsAsContainer, startsAsRain } from '../../metadata/signatures';

/** Anything shorter is a word or a short ID, whatever else it could spell. */
const FEWEST_BYTES = 8;

/** Whether text spells bytes that start as a known format does, or that are text themselves. */
export function spellsMetadata(text: string): boolean {
  const bytes = findBytes(text)?.bytes;
  if (!bytes || bytes.length < FEWEST_BYTES) return false;
  const compressedContainer = bytes[0] === 1 && bytes[1] === 0;
  return (
    compressedContainer ||
    startsAsRain(bytes) ||
    startsAsContainer(bytes) ||
    plainText(bytes) !== null
  );
}

/** Whether text can only be meant as bytes: no ID, name or digest is written like it. */
export function spellsOnlyBytes(text: string): boolean {
  if (/^(\[|x")/.test(text)) return true;
  const found = findBytes(text);
  // A few digits too many make a mistyped ID, and a digest has at most 44 characters.
  if (found?.encoding === 'hex') return found.bytes.length > 36;
  return found !== null && (text.endsWith('=') || /^\S{48}/.test(text));
}

/** The ID that Base64 of 32 bytes spells, as BCS and some APIs give one. */
export function idInBase64(text: string): string | null {
  const found = text.endsWith('=') ? findBytes(text) : null;
  return found?.bytes.length === 32 ? `0x${bytesToHex(found.bytes)}` : null;
}
