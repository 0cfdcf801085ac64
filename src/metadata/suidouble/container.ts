import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { InputError } from '../../base/errors';
import { decodePure } from '../../sui/values/decode-pure';
import { parseTypeTag } from '../../sui/values/type-syntax';
import type { Value } from '../../sui/values/value';
import { isPlain, type Chunk, type Decoded, type Reading } from '../decoded';
import { damageOf, type Decoder, type Scope } from '../decoder';
import { CHUNK_HEADER } from '../signatures';
import { capsuleIn } from './capsule';
import { applyFormat, type Argument } from './format-string';
import { keyOf } from './keys';
import { byteVectorOf, readingsOf, shapeOf, type Shape } from './readings';

/** A version byte of 0, then chunks: an ID and a length, each a little-endian u32, and BCS. */
export const decodeContainer: Decoder = async (bytes, scope) => {
  const read: Argument[] = [];
  const stored = splitChunks(bytes, scope);
  for (const [id, data] of stored) {
    const shape = shapeOf(data);
    const chunk = await readChunk(id, shape, scope);
    read.push({ shape, chunk });
  }
  const { formatString, path } = scope;
  const wanted = formatString !== undefined && path.length === 0;
  const formatted = wanted ? applyFormat(formatString, read, scope.budget) : null;
  const chunks = read.map(({ chunk }) => chunk);
  const capsule = capsuleIn(stored, (piece) => {
    try {
      return splitChunks(piece, scope);
    } catch (error) {
      damageOf(error);
      return null;
    }
  });
  const decoded = { format: 'suidouble', chunks, formatted, ...(capsule && { capsule }) } as const;
  return { decoded, likely: chunks.length > 0 };
};

function splitChunks(bytes: Uint8Array, { budget }: Scope): Map<number, Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = new Map<number, Uint8Array>();
  const refuse = (cause: string): InputError =>
    new InputError(
      `These bytes start as suidouble metadata, but chunk ${chunks.size + 1} ${cause}.`,
    );
  for (let at = 1; at < bytes.length;) {
    const left = bytes.length - at;
    if (left < CHUNK_HEADER) throw refuse('is cut short in its header');
    const [id, length] = [view.getUint32(at, true), view.getUint32(at + 4, true)];
    if (length > left) throw refuse(`is cut short: it has ${left} of its ${length} bytes`);
    if (length <= CHUNK_HEADER) throw refuse(`has an impossible length of ${length}`);
    if (chunks.has(id)) throw refuse('has the ID of an earlier one');
    budget.spendValues(1);
    chunks.set(id, bytes.subarray(at + CHUNK_HEADER, (at += length)));
  }
  return chunks;
}

async function readChunk(id: number, shape: Shape, scope: Scope): Promise<Chunk> {
  const body = byteVectorOf(shape);
  const whole = body ? [await scope.inner(body, id)] : [];
  const parts: Decoded[] = [];
  // A byte vector splits into parts only if all of them are empty.
  for (const part of (!body && shape.parts) || []) {
    scope.budget.spendValues(1);
    parts.push(await scope.inner(part, id, parts.length));
  }
  const readings = readingsOf(shape, {
    whole: !whole.every(isPlain),
    parts: !parts.every(isPlain),
  });

  const path = [...scope.path, id].join('/');
  const picked = readings.find((reading) => reading === scope.readings?.get(path));
  const reading = picked ?? readings[0] ?? 'bytes';
  const value: Chunk['value'] = reading.includes('metadata')
    ? { kind: 'metadata', items: body ? whole : parts }
    : readValue(shape, reading, scope);
  const size = shape.bytes.length;
  return { id, key: keyOf(id), path, size, reading, guessed: !picked, readings, value };
}

function readValue({ bytes, vector }: Shape, reading: Reading, scope: Scope): Chunk['value'] {
  // Byte vectors are one value, and the parts of a list of them are counted already.
  if (/^vector<(?!u8|string|vector)/.test(reading)) {
    scope.budget.spendValues(vector?.count ?? 0);
  }
  const type = reading.replace('string', '0x1::string::String').replace('js-', '');
  const value = decodePure(bytes, parseTypeTag(type));
  return reading.includes('js-') ? reversed(value) : value;
}

function reversed(value: Value): Value {
  if (value.kind === 'vector') return { ...value, items: value.items.map(reversed) };
  if (value.kind !== 'address') return value;
  return { ...value, value: `0x${bytesToHex(hexToBytes(value.value.slice(2)).reverse())}` };
}
