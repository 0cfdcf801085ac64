/** The lightness and the opacity, each from 0 to 1, of a colour as browsers compute it. */
function readColour(colour: string): [lightness: number, opacity: number] {
  const [first, green = 0, blue = 0, alpha = 1] =
    colour
      .replace('p3', '')
      .match(/[\d.]+/g)
      ?.map(Number) ?? [];
  if (first === undefined) return [0, 0];
  if (/^(ok)?l/.test(colour)) return [colour.startsWith('ok') ? first : first / 100, alpha];
  return [(0.3 * first + 0.59 * green + 0.11 * blue) / (colour.startsWith('rgb') ? 255 : 1), alpha];
}

/** Null for a colour that is mostly transparent. */
export function lightness(colour: string): number | null {
  const [value, opacity] = readColour(colour);
  return opacity < 0.5 ? null : value;
}

export function hasBackground(style: CSSStyleDeclaration, leastOpacity: number): boolean {
  return readColour(style.backgroundColor)[1] >= leastOpacity || style.backgroundImage !== 'none';
}
