import { isPlain } from '../decoded';
import type { Budget, Decoder } from '../decoder';

/** The dictionary takes no longer phrase. */
const LONGEST_PHRASE = 29;
const ESCAPE = 0xff;

/**
 * LZW with 16-bit codes. Almost any bytes after a 1 are a valid stream, so it is likely only if it
 * yields metadata, or text that is longer than the stream.
 */
export const decodeCompressed: Decoder = async (bytes, scope) => {
  const plain = decompress(bytes, scope.budget);
  if (!plain) return null;
  scope.budget.spendBytes(plain.length);
  const content = await scope.inner(plain);
  const likely = !isPlain(content) || (content.format === 'text' && plain.length > bytes.length);
  return { decoded: { format: 'suidouble-compressed', size: plain.length, content }, likely };
};

/** Null for bytes that are not a whole stream. */
export function decompress(bytes: Uint8Array, budget: Budget): Uint8Array | null {
  const codes = bytes[0] === 0 ? wideCodes(bytes) : packedCodes(bytes);
  if (!codes?.length) return null;

  // Each phrase is a stretch of the output so far, so the dictionary holds positions alone.
  const phrases: { start: number; length: number }[] = [];
  let output = new Uint8Array(Math.min(codes.length * LONGEST_PHRASE, 2 ** 16));
  let [size, previous] = [0, 0];
  for (const code of codes) {
    // The last phrase plus the first byte of this one, which this very code may already name.
    if (previous > 0 && previous < LONGEST_PHRASE && phrases.length < 2 ** 16) {
      phrases.push({ start: size - previous, length: previous + 1 });
    }
    const phrase = code < 256 ? null : phrases[code - 256];
    if (phrase === undefined) return null;
    previous = phrase?.length ?? 1;
    budget.checkBytes(size + previous);
    if (size + previous > output.length) output = doubled(output);
    for (let at = 0; at < previous; at++) {
      output[size + at] = phrase ? (output[phrase.start + at] ?? 0) : code;
    }
    size += previous;
  }
  return output.subarray(0, size);
}

function doubled(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(bytes.length * 2);
  larger.set(bytes);
  return larger;
}

/** After a 0, each code is two bytes, high first. */
function wideCodes(bytes: Uint8Array): Uint16Array | null {
  if (bytes.length % 2 === 0) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset + 1);
  return new Uint16Array(bytes.length >> 1).map((_, at) => view.getUint16(at * 2));
}

/** After a 1, each code is its low byte. `ff` sets the high byte of those that follow; `ff ff` is `ff`. */
function packedCodes(bytes: Uint8Array): Uint16Array | null {
  const codes = new Uint16Array(bytes.length);
  let [count, high, escaped, owed] = [0, 0, false, false];
  for (const byte of bytes.subarray(1)) {
    if (escaped && byte !== ESCAPE) high = byte;
    const isCode: boolean = escaped === (byte === ESCAPE);
    if (isCode) codes[count++] = (high << 8) | byte;
    [escaped, owed] = [!escaped && !isCode, !isCode];
  }
  return owed ? null : codes.subarray(0, count);
}
