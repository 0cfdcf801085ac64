/** A multiple of four, so that a slice of Base64 is whole. */
const LENGTH = 65_536;

/** Long text in pieces, for work that takes many times the size of its input. */
export function slicesOf(text: string): string[] {
  const count = Math.ceil(text.length / LENGTH);
  return Array.from({ length: count }, (_, at) => text.slice(at * LENGTH, (at + 1) * LENGTH));
}

export function withoutSpaces(text: string): string {
  return slicesOf(text)
    .map((slice) => slice.split(/\s+/).join(''))
    .join('');
}
