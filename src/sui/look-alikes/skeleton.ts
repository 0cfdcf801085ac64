import CONFUSABLES from 'unhomoglyph/data.json';

/** Unicode's table of confusables (UTS 39), from each character to the one that it passes for. */
const PROTOTYPES: Record<string, string | undefined> = CONFUSABLES;

/** Letters that are drawn as nothing. */
const BLANKS = /\p{Default_Ignorable_Code_Point}/gu;

/**
 * Two texts with one skeleton can be taken for each other. Beyond Unicode's table it ignores case,
 * accents, spaces, signs and emoji, and takes `5` for `S` and `vv` for `w`.
 */
export function skeleton(text: string): string {
  // The table comes first, since normalising turns some look-alikes into other letters.
  return prototypes(prototypes(text.replace(BLANKS, '')).normalize('NFKD'))
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replaceAll('i', 'l')
    .replaceAll('5', 's')
    .replaceAll('rn', 'm')
    .replaceAll('vv', 'w');
}

function prototypes(text: string): string {
  return Array.from(text, (it) => PROTOTYPES[it] ?? it).join('');
}
