// How each format starts. The worker routes pasted bytes by these, without loading a decoder.

import { utf8Text } from '../base/utf8';

export const RAIN_MAGIC = [0xff, 0x0a, 0x89, 0xc6, 0x74, 0xee, 0x78, 0x74];

/** A chunk's ID and its length, which counts these bytes too. */
export const CHUNK_HEADER = 8;

export function startsAsRain(bytes: Uint8Array): boolean {
  return RAIN_MAGIC.every((byte, at) => bytes[at] === byte);
}

/** Version 0, then a chunk whose length is there or could have been in an object. */
export function startsAsContainer(bytes: Uint8Array): boolean {
  if (bytes[0] !== 0 || bytes.length <= CHUNK_HEADER) return false;
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(5, true);
  return length > CHUNK_HEADER && length <= Math.max(bytes.length, 2 ** 18);
}

/** Gear's metadata, suidouble's compression and transactions have no mark but a first 0 or 1. */
export function startsWithFlag([first]: Uint8Array): boolean {
  return first === 0 || first === 1;
}

/** The text, if the bytes are UTF-8 with no control characters but tabs and line breaks. */
export function plainText(bytes: Uint8Array): string | null {
  const text = utf8Text(bytes);
  return text && !/[^\P{Cc}\t\n\r]/u.test(text) ? text : null;
}
