import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../base/errors';
import { decodeText } from '../../base/text-file';
import { findBytes, parseBytesText, type TypedBytes } from '../../metadata/bytes-text';
import { readFileBytes } from '../files';
import { refuseSecret } from '../refuse-secret';

export type Input = TypedBytes | { bytes: Uint8Array; encoding: 'raw' };

/** The bytes that the argument spells, or those of the file that it names. */
export async function readInput(argument: string): Promise<Input> {
  if (argument === '')
    throw new InputError('decode needs hex, Base64, a file, or - for standard input.');
  if (!namesFile(argument)) return parseBytesText(argument);
  const bytes = await readFileBytes(argument, 'The file');
  if (bytes.length === 0) throw new InputError('The file is empty.');
  await refuseSecret(new TextDecoder().decode(bytes), 'input');
  return spelledIn(bytes) ?? { bytes, encoding: 'raw' };
}

/** Base64 has slashes too, and Rain's starts with one, so a slash alone makes no path. */
function namesFile(argument: string): boolean {
  if (argument === '-' || existsSync(argument) || /^[^[]*[.\\~]/.test(argument)) return true;
  const folder = dirname(argument);
  return /\w/.test(folder) && existsSync(folder) && statSync(folder).isDirectory();
}

/** What a text file of hex or Base64 spells. Null for any other file. */
function spelledIn(bytes: Uint8Array): TypedBytes | null {
  let text: string;
  try {
    text = decodeText(bytes, 'The file').trim();
  } catch {
    return null;
  }
  // Such a file was meant as hex, so a fault in it deserves its message.
  if (/^(0x)?[0-9a-f]{16}/i.test(text) && !/[^0-9a-fx\s]/i.test(text)) return parseBytesText(text);
  const found = findBytes(text);
  // Words are made of the same letters as Base64.
  return found?.encoding === 'Base64' && /[ \t]|^[a-z]*$/.test(text) ? null : found;
}
