import { hexText } from '../../base/hex';
import type { Chunk, Reading } from '../decoded';
import type { Budget } from '../decoder';
import { packKey } from './keys';
import { byteVectorOf, type Shape } from './readings';

export interface Argument {
  chunk: Chunk;
  shape: Shape;
}

/** What the Move module prints for a chunk that is not there. */
const MISSING = '{???}';

const INTEGER_WIDTHS = [1, 2, 4, 8, 16, 32];

/**
 * Fills `{}`, `{name}`, `{:x}` and `{name:x}` from a container's chunks. `{{` is a brace. Unlike in
 * Rust, `}` needs no escape, and a tag that is never closed runs to the end.
 */
export function applyFormat(template: string, all: Argument[], budget: Budget): string {
  const byId = new Map(all.map((argument) => [argument.chunk.id, argument]));
  let next = 0;
  return template.replace(
    /\{\{|\{(?!$)([^}:]*)(?::([^}]*))?\}?/g,
    (_tag, name?: string, flag?: string) => {
      if (name === undefined) return '{';
      const found = name === '' ? all[next++] : byId.get(packKey(name));
      const text = found ? write(found, flag?.[0] ?? flagOf(found.chunk.reading)) : MISSING;
      // A short template can name one large chunk many times.
      budget.spendBytes(Math.max(text.length, found?.shape.bytes.length ?? 0));
      return text;
    },
  );
}

function flagOf(reading: Reading): string {
  if (/^u\d/.test(reading)) return 'i';
  if (/^vector<u(?!8)/.test(reading)) return 'a';
  const flags: Partial<Record<Reading, string>> = {
    bool: 'B',
    string: 's',
    address: 'y',
    'js-address': 'y',
    'vector<address>': 'A',
    'vector<js-address>': 'A',
  };
  return flags[reading] ?? 'x';
}

function write({ shape, chunk: { reading, guessed } }: Argument, flag: string): string {
  const { bytes } = shape;
  const body = byteVectorOf(shape);
  switch (flag) {
    case 's':
      return body ? new TextDecoder().decode(body) : MISSING;
    case 'B':
      return bytes.length === 1 && (bytes[0] ?? 0) <= 1 ? String(bytes[0] === 1) : MISSING;
    case 'i':
      return INTEGER_WIDTHS.includes(bytes.length) ? integerOf(bytes).toString() : MISSING;
    case 'a':
      return list(shape, (item) => integerOf(item).toString());
    case 'A':
      return list(shape, (item) =>
        hex(reading === 'vector<address>' ? item : item.toReversed(), 'y'),
      );
    default: {
      if (reading === 'js-address') return hex(bytes.toReversed(), flag);
      // What could be a byte vector is shown without its length, unless it is known not to be one.
      const scalar = reading === 'address' || (!guessed && /^(u\d+|bool)$/.test(reading));
      return hex(!scalar && body?.length ? body : bytes, flag);
    }
  }
}

function list({ vector }: Shape, writeItem: (item: Uint8Array) => string): string {
  if (!vector || !INTEGER_WIDTHS.includes(vector.width)) return MISSING;
  const { count, width, body } = vector;
  const item = (at: number): string => writeItem(body.subarray(at * width, (at + 1) * width));
  return `[${Array.from({ length: count }, (_, at) => item(at)).join(', ')}]`;
}

function integerOf(littleEndian: Uint8Array): bigint {
  return BigInt(`0x${hexText(littleEndian.toReversed())}`);
}

/** `y` and `Y` drop leading zero bytes. `X` and `Y` are in capitals. */
function hex(bytes: Uint8Array, flag: string): string {
  const first = /y/i.test(flag) ? bytes.findIndex((byte) => byte !== 0) : 0;
  const digits = hexText(bytes.subarray(first));
  return `0x${/[XY]/.test(flag) ? digits.toUpperCase() : digits}`;
}
