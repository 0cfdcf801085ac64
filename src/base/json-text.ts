import { LIMITS } from './limits';

/**
 * The limit that JSON text is over, as the end of a sentence; else null. `JSON.parse` cannot be
 * stopped once it has begun, so this is asked first. It does not say whether the text is JSON.
 */
export function jsonExcess(text: string): string | null {
  let [values, depth, quoted, opened] = [1, 0, false, false];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if (quoted) {
      if (character === '\\') at++;
      quoted = character !== '"';
    } else if (character > ' ') {
      const closes = character === ']' || character === '}';
      if (character === ',' || character === ':' || (opened && !closes)) values++;
      quoted = character === '"';
      opened = character === '[' || character === '{';
      depth += Number(opened) - Number(closes);
      if (depth > LIMITS.jsonNesting) {
        return `is nested over the limit of ${LIMITS.jsonNesting.toLocaleString('en')} levels`;
      }
    }
  }
  if (values <= LIMITS.jsonValues) return null;
  return `is over the limit of ${LIMITS.jsonValues.toLocaleString('en')} JSON values`;
}

/**
 * JSON for a file or a terminal. `JSON.stringify` leaves C1 controls and bidirectional marks raw,
 * to act on whatever shows them. Escaped, they parse to the same value.
 */
export function inertJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${json.replace(/[\u007f-\u009f\p{Cf}\p{Zl}\p{Zp}]{1,256}/gu, escaped)}\n`;
}

function escaped(characters: string): string {
  return characters
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');
}
