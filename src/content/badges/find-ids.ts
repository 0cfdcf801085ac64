import type { UrlSubject } from '../../sites/explorer-urls';
import { fullId } from '../../sui/ids';

/**
 * How the page shows a target. `package`: as one, in a type, a call or a package link. `object`:
 * in a link to an object. `text`: as a bare ID, which could as well be an account.
 */
export type Shown = 'package' | 'object' | 'text';

export interface Find {
  /** A full ID or an MVR name. */
  target: string;
  shown: Shown;
}

// Disassembly drops the `0x`.
const ID = /\b(?:0x([\da-f]{1,64})|([\da-f]{64}))\b(::)?/gi;
const WRITTEN = /(?:0x([\da-f]{1,64})|([\da-f]{64}))(?:(?:…|\.{2,})[\da-f]*)?(?:::\w+)*/gi;
/** Some tools print an ID without its leading zeros. Anything shorter has been cut. */
const FEWEST_DIGITS = 62;
const MOST_CHARACTERS = 500_000;

/** The IDs in a text, each once, in order. `next` gives the text that follows it on the page. */
export function findInText(text: string, next = (): string => ''): Find[] {
  const found = new Map<string, Shown>();
  for (const match of text.matchAll(ID)) {
    if (match.index > MOST_CHARACTERS) break;
    const [whole, prefixed, bare, path] = match;
    const end = match.index + whole.length;
    const digits = prefixed ?? bare ?? '';
    // Syntax highlighting puts the ID, the colons and the module in elements of their own.
    const inPath = path !== undefined || (end === text.length && next().startsWith('::'));
    const cut =
      digits.length < 64 &&
      (digits.length < FEWEST_DIGITS || /^(…|\.\.)/.test(text.slice(end, end + 2)));
    if (!inPath && (bare || cut)) continue;
    const target = fullId(digits.toLowerCase());
    if (inPath || !found.has(target)) found.set(target, inPath ? 'package' : 'text');
  }
  return Array.from(found, ([target, shown]) => ({ target, shown }));
}

/** Where a text writes an ID, whole or shortened, with the `::module::name` that follows it. */
export function spanOf(target: string, text: string): [start: number, end: number] | null {
  let shortened: [number, number] | null = null;
  for (const { 0: word, 1: prefixed, 2: bare, index } of text.matchAll(WRITTEN)) {
    const digits = (prefixed ?? bare ?? '').toLowerCase();
    const isCut = /^0x\w+[….]/i.test(word);
    if (!isCut && fullId(digits) === target) return [index, index + word.length];
    if (isCut && target.startsWith(digits, 2)) shortened ??= [index, index + word.length];
  }
  return shortened;
}

export function findInSubject({ kind, text, others = [] }: UrlSubject, url: URL): Find[] {
  if (kind === 'type') return findInText([text, ...others].join(' '));
  if (kind !== 'id' && kind !== 'name') return [];
  const isPackage = /\/packages?\/|\/contracts|[?&]module=/.test(url.href);
  return [{ target: text, shown: isPackage ? 'package' : 'object' }];
}
