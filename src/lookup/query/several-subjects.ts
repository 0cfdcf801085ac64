import { InputError } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { readExplorerUrl } from '../../sites/explorer-urls';
import { isDigest } from '../../sui/digests';
import { parseName } from '../../sui/names';

/** Longer text is bytes, which have a reader of their own. */
const LONGEST_READ = 100_000;

/** Refuses text with two things to look up. An answer for the first would pass for both. */
export function refuseSeveral(text: string): void {
  const words = wordsOf(text.slice(0, LONGEST_READ));
  const named = words.filter(isSubject);
  // A line of wrapped hex looks like an ID without its 0x, so that counts only beside a URL.
  if (named.some(isUrl)) named.push(...words.filter((word) => /^[0-9a-f]{64}\b/i.test(word)));
  const [first, second] = named;
  if (first && second) throw several(first, second);
}

export function several(first: string, second: string): InputError {
  const [one, other] = [first, second].map((word) =>
    inertText(word.length > 40 ? `${word.slice(0, 18)}…${word.slice(-18)}` : word),
  );
  return new InputError(
    `That names more than one thing: "${one}" and "${other}". Check one at a time.`,
  );
}

/** Split at spaces, commas and semicolons. Type arguments belong to their word, and are left out. */
function wordsOf(text: string): string[] {
  let depth = 0;
  let outside = '';
  for (const part of text.split(/(::\w{1,255}\s?<|\w%3C|[<>]|%3E)/i)) {
    if (/^>$|^%3E$/i.test(part)) depth = Math.max(depth - 1, 0);
    else if (/^(::\w+\s?<|\w%3C)$/i.test(part) || (depth > 0 && part === '<')) {
      if (depth++ === 0) outside += part.replace(/\s?<$|%3C$/i, '');
    } else if (depth === 0) outside += part;
  }
  // A bracket that is never closed must not hide what follows it.
  return (depth === 0 ? outside : text).split(/[\s,;"'`“”‘’<]+/);
}

const isUrl = (word: string): boolean => /^https?:\/\//i.test(word) || !!readExplorerUrl(word);

function isSubject(word: string): boolean {
  const [head = ''] = word.split('::', 1);
  const isId = /^0x[0-9a-f]{1,64}$/i.test(head);
  return isId || parseName(head.toLowerCase()) !== null || isDigest(word) || isUrl(word);
}
