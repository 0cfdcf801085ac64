import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { Fault, InputError, messageOf } from '../base/errors';
import { checkFileSize, decodeText, FileTooLarge } from '../base/text-file';
import { parseEvidenceFile, type TransactionEvidence } from '../explain/evidence';
import type { Evidence } from '../verify/evidence';
import { refuseSecret } from './refuse-secret';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function causeOf(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return CAUSES[code] ?? messageOf(error);
}

/** `-` is standard input. Reading stops at the size limit, since a pipe has no size to ask for. */
export async function readFileBytes(path: string, what: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const stream: AsyncIterable<Uint8Array> = path === '-' ? process.stdin : createReadStream(path);
    for await (const chunk of stream) {
      checkFileSize((size += chunk.length), what);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
  return Buffer.concat(chunks);
}

export async function readTextFile(path: string, what: string): Promise<string> {
  const text = decodeText(await readFileBytes(path, what), what);
  await refuseSecret(text, 'input');
  return text;
}

export async function readEvidenceFile(path: string): Promise<Evidence> {
  const evidence = await readAnyEvidenceFile(path);
  if ('evidenceVersion' in evidence) return evidence;
  throw new InputError(`${path} is a transaction's evidence, and this command needs a package's.`);
}

/** Evidence that is over the limit gets a verdict, like all else that is: `too-large`. */
export async function readAnyEvidenceFile(path: string): Promise<Evidence | TransactionEvidence> {
  const what = 'The evidence file';
  let text = '';
  try {
    text = decodeText(await readFileBytes(path, what), what);
    return parseEvidenceFile(text);
  } catch (error) {
    // Only now: a publisher must not escape a verdict by putting a phrase in its metadata.
    await refuseSecret(text, 'input');
    throw error instanceof FileTooLarge ? new Fault('too-large', error.message) : error;
  }
}

export async function writeTextFile(path: string, text: string): Promise<void> {
  try {
    await writeFile(path, text);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}
