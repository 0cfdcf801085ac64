import { base64 } from '@scure/base';
import { InputError } from '../../base/errors';
import { parseJsonText } from '../../base/text-file';
import { findBytes } from '../../metadata/bytes-text';
import { looksLikeTransaction } from '../../sui/transaction/looks-like-transaction';
import { parseTransaction } from '../../sui/transaction/parse-transaction';
import { several } from './several-subjects';

/** Deep enough for a JSON-RPC request inside a log entry, with its body as a string. */
const MOST_LEVELS = 8;

/** No wrapper has more values than this. Each one that is tried costs a parse. */
const MOST_VALUES = 2000;

/** The longest text that is searched. A transaction alone may be longer, and needs no search. */
const LONGEST_READ = 2_000_000;

/** The smallest transaction with a call holds a package ID and more. */
const FEWEST_BYTES = 36;

/**
 * The transaction inside a wrapper, as text that `parseTransaction` reads: in a JSON field or a
 * list of numbers, or its JSON in Base64 or hex. Null where there is none. Refuses two.
 */
export function wrappedTransaction(text: string): string | null {
  if (text.length > LONGEST_READ) return null;
  const found = new Set<string>();
  let visited = 0;

  function visit(value: unknown, level: number): void {
    if (++visited > MOST_VALUES || level > MOST_LEVELS) {
      throw new InputError('This JSON holds too much to search. Paste one transaction or ID.');
    }
    const own = typeof value === 'string' ? spelledBy(value, level) : heldBy(value);
    if (own !== null) return void found.add(own);
    if (typeof value === 'string') {
      const json = jsonIn(value);
      if (json !== undefined) visit(json, level + 1);
    } else if (typeof value === 'object' && value !== null && !bytesOf(value)) {
      for (const inner of Object.values(value)) visit(inner, level + 1);
    }
  }

  visit(text, 0);
  const [first = null, second] = found;
  if (first && second) throw several(first, second);
  return first;
}

/** A transaction's bytes at the end of text, after plain words, however its lines are broken. */
export function brokenTransaction(text: string): string | null {
  const start = text.search(/(?<![\w+/-])A[\w+/-]{39}/);
  const [label, bytes] = [text.slice(0, start), text.slice(start)];
  if (start < 0 || !/\s/.test(bytes) || /[@/]|0x|\w{32}/i.test(label)) return null;
  return parses(bytes) ? bytes : null;
}

/** Whether JSON is meant as a transaction itself, so that its faults deserve the reader's message. */
export function isTransactionJson(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return 'commands' in value || ('inputs' in value && 'transactions' in value);
}

export function jsonIn(text: string): unknown {
  const bytes = /^(ey|ew|(0x)?7b)/i.test(text) ? findBytes(text)?.bytes : null;
  const json = bytes ? new TextDecoder().decode(bytes) : text.trim();
  // Node prints `Uint8Array(3) [ 0, 0, 17 ]`, and `String(bytes)` gives no brackets.
  const listed = /^\d{1,3}\s*,/.test(json)
    ? `[${json}]`
    : json.replace(/^Uint8Array\(\d+\)\s*/, '');
  try {
    return /^[[{"]/.test(listed) ? parseJsonText(listed, 'The input') : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Bare bytes are no wrapper: the caller reads them, whole or not. */
function spelledBy(text: string, level: number): string | null {
  return level > 0 &&
    /^[A0]/.test(text) &&
    text.length > 66 &&
    looksLikeTransaction(text) &&
    parses(text)
    ? text
    : null;
}

function heldBy(value: unknown): string | null {
  if (isTransactionJson(value)) return JSON.stringify(value);
  const bytes = typeof value === 'object' && value !== null ? bytesOf(value) : null;
  const text = bytes && bytes.length >= FEWEST_BYTES ? base64.encode(bytes) : null;
  return text && parses(text) ? text : null;
}

/** An array of bytes, or the object with keys 0, 1, 2… that JSON makes of a `Uint8Array`. */
function bytesOf(value: object): Uint8Array | null {
  const items: unknown[] = Object.values(value);
  const isByte = (item: unknown): item is number =>
    typeof item === 'number' && (item & 255) === item;
  return '0' in value && items.every(isByte) ? Uint8Array.from(items) : null;
}

function parses(text: string): boolean {
  try {
    parseTransaction(text);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
