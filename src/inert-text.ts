/** Controls, line separators, and the format characters that hide or reorder text. */
const ACTIVE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
const JOINED_EMOJI = /^\u200d\p{Extended_Pictographic}/u;

/**
 * Makes a stranger's text fit to show on a page or a terminal: each character that could move the
 * cursor, reverse what follows or hide itself becomes its visible `\u{…}` escape.
 */
export function inertText(text: string, { multiline = false } = {}): string {
  return text.replace(ACTIVE, (character, at: number) => {
    if (character === '\n' || character === '\t') return multiline ? character : ' ';
    if (character === '\r' && text[at + 1] === '\n') return '';
    if (JOINED_EMOJI.test(text.slice(at, at + 3))) return character;
    return `\\u{${character.codePointAt(0)?.toString(16)}}`;
  });
}
