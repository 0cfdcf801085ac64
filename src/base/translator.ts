/** The language of the catalogues in `locales/`. */
export const LANGUAGE = 'en';

const PLACEHOLDER = /\{(\w+)\}/;

export type Translate<Catalogue> = (
  key: keyof Catalogue & string,
  values?: Record<string, string | number | null>,
) => string;

/** Gives the messages of one catalogue, with their `{placeholders}` filled. */
/* @__NO_SIDE_EFFECTS__ */
export function translator<Catalogue extends Record<keyof Catalogue, string>>(
  catalogue: Catalogue,
): Translate<Catalogue> {
  return (key, values) => (values ? rich(catalogue[key], values).join('') : catalogue[key]);
}

/** A message in pieces, with any kind of value, such as a link. A placeholder with none stays. */
export function rich<Value>(
  message: string,
  values: Record<string, Value | null | undefined>,
): (string | Value)[] {
  return message
    .split(PLACEHOLDER)
    .map((piece, at) => (at % 2 ? (values[piece] ?? `{${piece}}`) : piece));
}

/** The ending of the message key that suits a count. */
export function plural(count: number): 'one' | 'other' {
  return count === 1 ? 'one' : 'other';
}
