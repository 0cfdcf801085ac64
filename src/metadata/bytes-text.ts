import { concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { base64nopad } from '@scure/base';
import { InputError } from '../base/errors';
import { slicesOf, withoutSpaces } from '../base/long-text';
import { checkFileSize } from '../base/text-file';

export interface TypedBytes {
  bytes: Uint8Array;
  encoding: 'hex' | 'Base64' | 'list';
}

/**
 * Reads bytes as people copy them: hex, Move's `x"…"`, Base64 of either alphabet, or an explorer's
 * `[1, 2, 3]`. Digits that could be hex or Base64 are hex.
 */
export function parseBytesText(typed: string): TypedBytes {
  checkFileSize(typed.length, 'The input');
  const trimmed = typed.trim();
  if (trimmed.startsWith('[')) return { bytes: fromList(trimmed), encoding: 'list' };
  const text = withoutSpaces(trimmed)
    .replace(/^x"/, '0x')
    .replace(/^["'`]|["'`]$/g, '');
  if (text === '') throw new InputError('There are no bytes to read. Give hex or Base64.');
  return /^0x/i.test(text) || !/[^0-9a-f]/i.test(text)
    ? { bytes: fromHex(text.replace(/^0x/i, '')), encoding: 'hex' }
    : { bytes: fromBase64(text), encoding: 'Base64' };
}

/** As `parseBytesText`, but null for text that is not bytes. */
export function findBytes(text: string): TypedBytes | null {
  try {
    return parseBytesText(text);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function fromHex(digits: string): Uint8Array {
  const stray = digits.search(/[^0-9a-f]/i);
  if (stray >= 0) throw new InputError(`The input is not hex: digit ${stray + 1} does not belong.`);
  if (digits.length % 2 === 0) return hexToBytes(digits);
  throw new InputError('The input has an odd number of hex digits. It may be cut short.');
}

function fromBase64(text: string): Uint8Array {
  const digits = text.replace(/={1,2}$/, '');
  const stray = digits.search(/[^\w+/-]/);
  if (stray >= 0) {
    throw new InputError(`The input is not hex or Base64: character ${stray + 1} does not belong.`);
  }
  try {
    const decode = (slice: string): Uint8Array =>
      base64nopad.decode(slice.replaceAll('-', '+').replaceAll('_', '/'));
    return concatBytes(...slicesOf(digits).map(decode));
  } catch {
    throw new InputError('The input is not hex or whole Base64. It may be cut short.');
  }
}

function fromList(text: string): Uint8Array {
  if (!text.endsWith(']')) throw new InputError('The list of bytes has no closing bracket.');
  const inside = text.slice(1, -1).trim();
  const bytes = new Uint8Array(inside.length);
  let count = 0;
  // Item by item, since `split` would hold millions of strings at once.
  for (let start = 0; inside !== '' && start <= inside.length; count++) {
    const comma = inside.indexOf(',', start);
    const end = comma < 0 ? inside.length : comma;
    const item = inside.slice(start, end).trim();
    if (!/^\d{1,3}$/.test(item) || Number(item) > 255) {
      throw new InputError(`Item ${count + 1} of the list is not a number from 0 to 255.`);
    }
    bytes[count] = Number(item);
    start = end + 1;
  }
  return bytes.slice(0, count);
}
