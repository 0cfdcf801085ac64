import { InputError, messageOf } from './errors';
import { jsonExcess } from './json-text';
import { LIMITS } from './limits';

export class FileTooLarge extends InputError {}

/** Refuses a file by its size alone, so that callers can ask before they read it. */
export function checkFileSize(bytes: number, what: string): void {
  if (bytes > LIMITS.fileBytes) {
    throw new FileTooLarge(`${what} is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
}

/** Reads UTF-8 or UTF-16 of either byte order, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, what: string): string {
  checkFileSize(bytes.length, what);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`${what} is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`);
  }
}

export function parseJsonText(text: string, what: string): unknown {
  checkFileSize(text.length, what);
  const trimmed = text.trim();
  if (trimmed === '') throw new InputError(`${what} is empty.`);
  const excess = jsonExcess(trimmed);
  if (excess) throw new FileTooLarge(`${what} ${excess}.`);
  try {
    return JSON.parse(trimmed);
  } catch (error) {
    throw new InputError(`${what} is not JSON: ${messageOf(error)}`);
  }
}

// Our files start with an ASCII character, so without a mark a zero byte gives UTF-16 away.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}
