import { hexToBytes } from '@noble/hashes/utils.js';
import { base64nopad } from '@scure/base';
import { Fault, InputError } from '../../base/errors';
import { checkFileSize } from '../../base/text-file';
import { checkByteCount } from './check-limits';
import { transactionFromBytes } from './from-bcs';
import { transactionFromJson } from './from-json';
import { bareBytesText } from './looks-like-transaction';
import type { Transaction } from './transaction';

/** Reads JSON, Base64 or hex that was pasted or sent to a wallet. Throws an `InputError`. */
export function parseTransaction(text: string): Transaction {
  checkFileSize(text.length, 'The transaction');
  try {
    if (text.trim().startsWith('{')) return transactionFromJson(text);
    return transactionFromBytes(decodeBytes(bareBytesText(text)));
  } catch (error) {
    throw error instanceof Fault ? new InputError(error.message) : error;
  }
}

function decodeBytes(text: string): Uint8Array {
  if (text === '') throw new InputError('The transaction is empty.');
  // A transaction's first byte is 0 or 1, which is `0` in hex and `A` in Base64.
  if (text.startsWith('0')) {
    const digits = text.replace(/^0x/i, '');
    refuseStray(digits, /[^0-9a-f]/i, 'hex');
    checkByteCount(digits.length / 2);
    if (digits.length % 2 === 0) return hexToBytes(digits);
    throw new InputError('The transaction has an odd number of hex digits. It may be cut short.');
  }
  const digits = text.replace(/={1,2}$/, '');
  refuseStray(digits, /[^\w+/-]/, 'Base64');
  checkByteCount(Math.floor(digits.length * 0.75));
  try {
    return base64nopad.decode(digits.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    throw new InputError('The transaction is not whole Base64. It may be cut short.');
  }
}

function refuseStray(digits: string, stray: RegExp, encoding: string): void {
  const at = digits.search(stray);
  if (at >= 0) {
    throw new InputError(
      `The transaction is not ${encoding}: character ${at + 1} does not belong.`,
    );
  }
}
