import { holdsPhrase, type WordList } from './phrase';
import { holdsPrivateKey } from './private-key';

export type Secret = 'phrase' | 'key';

/** Longer than any URL that we make, and than any text in which a person would overlook one. */
const LONGEST_READ = 500_000;

export function secretByLists(typed: string, lists: () => WordList[]): Secret | null {
  const text = typed
    .slice(0, LONGEST_READ)
    .replace(/\p{Cf}/gu, '')
    .replace(/%(?:25)?[0-2][0-9a-f]|\\[nrt]/gi, ' ');
  if (holdsPrivateKey(text)) return 'key';
  return holdsPhrase(text, lists) ? 'phrase' : null;
}

/** True for all that `findSecret` finds, and for most sentences. It needs no word list. */
export function mayHoldSecret(text: string): boolean {
  return secretByLists(text, () => [{ has: () => true }]) !== null;
}
