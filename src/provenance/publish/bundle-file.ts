import { InputError } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { parseJsonText } from '../../base/text-file';

const WHAT = 'The bundle file';

/** Each bundle of a file as one line. The file is JSON Lines, or one bundle laid out in any way. */
export function bundlesIn(text: string): string[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (lines.length === 0) throw new InputError(`${WHAT} is empty.`);
  const isJsonLines = lines.every((line) => /^\s*\{.*\}\s*$/s.test(line));
  const bundles = isJsonLines ? lines : [text];
  if (bundles.length > LIMITS.bundlesInFile)
    throw new InputError(`${WHAT} holds more than ${LIMITS.bundlesInFile} bundles.`);
  // What is signed is inside Base64 strings, so the layout around them is free.
  return bundles.map((bundle) => JSON.stringify(parseJsonText(bundle, WHAT)));
}
