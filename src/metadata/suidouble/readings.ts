import { Fault } from '../../base/errors';
import { utf8Text } from '../../base/utf8';
import { ByteReader } from '../../sui/byte-reader';
import { READINGS, type Reading } from '../decoded';
import { MAX_VALUES } from '../decoder';
import { plainText } from '../signatures';

/** A chunk's bytes, split in each way that BCS allows. */
export interface Shape {
  bytes: Uint8Array;
  /** If they are a count and then that many items of one width. */
  vector: { count: number; width: number; body: Uint8Array } | null;
  /** If they are a `vector<vector<u8>>`. */
  parts: Uint8Array[] | null;
}

const WIDTHS = {
  bool: 1,
  u8: 1,
  u16: 2,
  u32: 4,
  u64: 8,
  u128: 16,
  u256: 32,
  address: 32,
  'js-address': 32,
};

export function shapeOf(bytes: Uint8Array): Shape {
  const vector = attempt(bytes, (reader) => {
    const count = reader.uleb();
    const body = reader.bytes(reader.remaining);
    if (count === 0 && body.length > 0) reader.fail('it is no vector');
    return { count, width: count === 0 ? 1 : body.length / count, body };
  });
  // With a byte an item, only empty parts would fit, and trying is slow on nested containers.
  const listed =
    vector !== null &&
    vector.count <= MAX_VALUES &&
    (vector.width !== 1 || vector.body.every((byte) => byte === 0));
  const parts = listed ? attempt(bytes, (reader) => reader.list(() => reader.byteVector())) : null;
  return { bytes, vector, parts };
}

function attempt<Result>(bytes: Uint8Array, read: (reader: ByteReader) => Result): Result | null {
  try {
    const reader = new ByteReader(bytes, 'The chunk');
    const result = read(reader);
    reader.end();
    return result;
  } catch (error) {
    if (error instanceof Fault) return null;
    throw error;
  }
}

/** The contents, if the chunk is a `vector<u8>`. */
export function byteVectorOf({ vector }: Shape): Uint8Array | null {
  return vector?.width === 1 ? vector.body : null;
}

/** Every reading that takes all the bytes, likeliest first. `nested`: they hold metadata. */
export function readingsOf(shape: Shape, nested: { whole: boolean; parts: boolean }): Reading[] {
  const fits = new Set<string>(['bytes']);
  const { bytes, vector, parts } = shape;
  const flags = (items: Uint8Array): boolean => items.every((byte) => byte <= 1);
  for (const [type, width] of Object.entries(WIDTHS)) {
    if (bytes.length === width && (type !== 'bool' || flags(bytes))) fits.add(type);
    if (vector && (vector.width === width || vector.count === 0)) {
      if (type !== 'bool' || flags(vector.body)) fits.add(`vector<${type}>`);
    }
  }
  const body = byteVectorOf(shape);
  if (body && utf8Text(body) !== null) fits.add('string');
  if (nested.whole) fits.add('metadata');
  if (parts) fits.add('vector<vector<u8>>');
  if (parts?.every((part) => utf8Text(part) !== null)) fits.add('vector<string>');
  if (nested.parts) fits.add('vector<metadata>');

  const fitting = READINGS.filter((reading) => fits.has(reading));
  const rank = (reading: Reading): number => Number(isUnlikely(reading, shape));
  return fitting.toSorted((a, b) => rank(a) - rank(b));
}

function isUnlikely(reading: Reading, { bytes, vector, parts }: Shape): boolean {
  switch (reading) {
    case 'string':
      return !vector || plainText(vector.body) === null;
    case 'vector<string>':
      return !parts?.every((part) => plainText(part) !== null);
    case 'address':
      return holdsSmallNumbers(bytes);
    case 'vector<address>':
      return !vector || holdsSmallNumbers(vector.body);
    default:
      return false;
  }
}

/** Numbers are little-endian and seldom large, while an address fills its last bytes. */
function holdsSmallNumbers(bytes: Uint8Array): boolean {
  return bytes.every((byte, at) => at % 32 < 28 || byte === 0);
}
