// A chunk ID packs a name's first four characters into its low three bytes, six bits each and
// without case. The high byte is the sum of the remaining characters.

const KEPT = 4;
const SIX_BIT_OFFSET = 31;

export function packKey(name: string): number {
  const codes = [...new TextEncoder().encode(name)].map((code) => (code >= 97 ? code - 32 : code));
  const head = codes
    .slice(0, KEPT)
    .reduce((packed, code) => (packed << 6) | (code < 32 ? code : code - SIX_BIT_OFFSET), 0);
  const sum = codes.slice(KEPT).reduce((total, code) => (total + code) % 256, 0);
  // A sum of 0 is written as 1, so that a long name never passes for a short one.
  return (head | (codes.length > KEPT ? (sum || 1) << 24 : 0)) >>> 0;
}

/** `TEST`, or `TEST*005` for a longer name. */
export function unpackKey(id: number): string {
  const codes = [18, 12, 6, 0].map((shift) => (id >>> shift) & 63).filter((code) => code > 0);
  const head = String.fromCharCode(...codes.map((code) => code + SIX_BIT_OFFSET));
  const sum = id >>> 24;
  return sum === 0 ? head : `${head}*${String(sum).padStart(3, '0')}`;
}

/** The unpacked name, unless the ID is more likely a plain number. */
export function keyOf(id: number): string | null {
  const key = unpackKey(id);
  // `_` overflows its six bits: it unpacks to nothing, and adds to the character before it.
  return /^[A-Z][^*]*(\*\d{3})?$/.test(key) && (key.length > 1 || id >= 64) ? key : null;
}

/** The ID that a person means: a number, a key as it is shown, or the name that was packed. */
export function chunkIdOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  const [, head, sum] = /^(.{1,4})\*(\d{3})$/.exec(text) ?? [];
  return head === undefined ? packKey(text) : (packKey(head) | (Number(sum) << 24)) >>> 0;
}
