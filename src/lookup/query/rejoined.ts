/** Text that can only be one thing with spaces or line breaks in it. Null for any other. */
export function rejoined(text: string): string | null {
  const joined = text.replace(/\s+/g, '');
  if (/^(0x)?[0-9a-f]{64}$/i.test(joined) && !/^0x[0-9a-f]{1,3}\s/i.test(text)) return joined;
  const slashed = text
    .split('/')
    .map((part) => part.trim())
    .join('/');
  if (/^(@[\w-]+|[\w-]+\.sui)\/[\w-]+(\/\d+)?$/.test(slashed)) return slashed;
  return isWrappedBytes(text) ? text : null;
}

/** Hex in groups, or Base64 in lines of one length. Words are not, nor is a list of IDs or digests. */
export function isWrappedBytes(text: string): boolean {
  const lines = text.split(/\s+/, 100_000);
  const isHex = !/[^0-9a-f\s]/i.test(text.replace(/^0x/i, ''));
  return isHex ? isGroupedHex(text, lines) : isWrappedBase64(text, lines);
}

function isGroupedHex(text: string, groups: string[]): boolean {
  const areTwoIds = groups.length === 2 && groups.every((group) => /^(0x)?\w{64}$/i.test(group));
  const isIdAndNumber = /^0x(\w{1,3}|\w{64})\s+\w{1,7}$/i.test(text);
  const areWholeBytes = groups.slice(0, -1).every(({ length }) => length % 2 === 0);
  return areWholeBytes && !areTwoIds && !isIdAndNumber;
}

function isWrappedBase64(text: string, lines: string[]): boolean {
  // Padding comes only at the end, and Base64 does not spell out an ID.
  if (/[^\w\s+/=-]|=\s*[^=\s]|0x[0-9a-f]{32}|^0x/i.test(text)) return false;
  const [width = 0, ...others] = lines.map(({ length }) => length);
  const last = others.pop();
  if (last === undefined) return !/[0-9a-f]{64}/i.test(text) || text.length > 200;
  const isDigestWide = width === 43 || width === 44;
  const isLine = width >= 16 && width <= 200 && !isDigestWide;
  return isLine && others.every((length) => length === width) && last <= width;
}
