import { hexToBytes } from '@noble/hashes/utils.js';
import { base64nopad } from '@scure/base';
import { InputError } from '../../errors';
import { checkFileSize } from '../../text-file';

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
  const text = trimmed
    .replace(/\s+/g, '')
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
  const digits = text
    .replace(/={1,2}$/, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  const stray = digits.search(/[^A-Za-z0-9+/]/);
  if (stray >= 0) {
    throw new InputError(`The input is not hex or Base64: character ${stray + 1} does not belong.`);
  }
  try {
    return base64nopad.decode(digits);
  } catch {
    throw new InputError('The input is not hex or whole Base64. It may be cut short.');
  }
}

function fromList(text: string): Uint8Array {
  if (!text.endsWith(']')) throw new InputError('The list of bytes has no closing bracket.');
  const inside = text.slice(1, -1).trim();
  return Uint8Array.from(inside === '' ? [] : inside.split(','), (item, index) => {
    if (/^\d{1,3}$/.test(item.trim()) && Number(item) < 256) return Number(item);
    throw new InputError(`Item ${index + 1} of the list is not a number from 0 to 255.`);
  });
}
