/**
 * Makes a stranger's text fit to show on a page or a terminal: each character that could move the
 * cursor, reverse what follows or hide itself becomes its visible `\u{…}` escape.
 */
export function inertText(text: string, { multiline = false } = {}): string {
  // The patterns below load Unicode tables, which the badge script would pay for on every page.
  if (!/[^ -~]/.test(text)) return text;
  // Controls, line separators, and the format characters that hide or reorder text.
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character, at: number) => {
    if (character === '\n' || character === '\t') return multiline ? character : ' ';
    if (character === '\r' && text[at + 1] === '\n') return '';
    const joinsEmoji = /^\u200d\p{Extended_Pictographic}/u.test(text.slice(at, at + 3));
    if (joinsEmoji) return character;
    return `\\u{${character.codePointAt(0)?.toString(16)}}`;
  });
}

/** The start of a stranger's text, inert, with an ellipsis where there is more. */
export function cutInert(text: string, length: number): string {
  return inertText(text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text);
}
