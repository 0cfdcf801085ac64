import { skeleton } from './skeleton';

/** The registry names that owners of well-known packages state in their repositories. */
export const KNOWN_NAMES: readonly string[] = [
  '@deepbook/core',
  '@mvr/core',
  '@mvr/metadata',
  '@mvr/public-names',
  '@suins/core',
  '@suins/payments',
  '@suins/subnames',
  'lending@scallop/core',
  '@potatoes/codec',
];

/** In a shorter word, one letter's difference is more often another word. */
const SHORTEST_FOR_TYPOS = 6;

function partsOf(name: string): { labels: string[]; owner: string; app: string } {
  const [organisation = '', app = ''] = name.split('/');
  const labels = organisation.split(/[@.]/).filter(Boolean);
  return { labels, owner: labels.at(-1) ?? '', app };
}

/**
 * The well-known name that a registry name of another owner could be taken for. Whoever owns
 * `@org` owns every name under it, so only the organisation can imitate.
 */
export function imitatedName(name: string): string | null {
  const { labels, owner, app } = partsOf(name);
  const known = KNOWN_NAMES.map((it) => ({ name: it, ...partsOf(it) }));
  if (known.some((it) => it.owner === owner)) return null;

  const words = [...labels, ...labels.flatMap((label) => label.split('-'))].map(skeleton);
  const borrows = (real: string): boolean =>
    words.includes(skeleton(real)) ||
    (real.length >= SHORTEST_FOR_TYPOS && isOneSlip(skeleton(owner), skeleton(real)));
  const found =
    known.find((it) => skeleton(it.app) === skeleton(app) && borrows(it.owner)) ??
    known.find((it) => skeleton(it.owner) === skeleton(owner));
  return found?.name ?? null;
}

/** One letter added, dropped or changed, or two swapped. */
function isOneSlip(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const same = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && same(2, 2);
  return same(1, 1) || same(1, 0) || same(0, 1) || swapped;
}
