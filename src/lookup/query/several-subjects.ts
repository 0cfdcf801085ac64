import { InputError } from '../../base/errors';
import { inertText } from '../../base/inert-text';

/** The refusal of text with two things to look up. An answer for the first would pass for both. */
export function several(first: string, second: string): InputError {
  const [one, other] = [first, second].map((word) =>
    inertText(word.length > 40 ? `${word.slice(0, 18)}…${word.slice(-18)}` : word),
  );
  return new InputError(
    `That names more than one thing: "${one}" and "${other}". Check one at a time.`,
  );
}
