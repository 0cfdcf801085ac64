import { bcs } from '@mysten/sui/bcs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fullId } from '../../../src/sui/ids';
import { decodePure } from '../../../src/sui/values/decode-pure';
import { fullName, typeText } from '../../../src/sui/values/move-type';
import { parseTypeTag } from '../../../src/sui/values/type-syntax';
import { valueText } from '../../../src/sui/values/value-text';

const STRING = '0x1::string::String';
const decode = (type: string, hex: string) =>
  decodePure(Buffer.from(hex, 'hex'), parseTypeTag(type));

test.each([
  ['u64', 'ffffffffffffffff', '18446744073709551615'],
  ['u256', 'ff'.repeat(32), String(2n ** 256n - 1n)],
  ['bool', '01', 'true'],
  ['0x2::object::ID', `${'00'.repeat(31)}06`, fullId('6')],
  [STRING, '03e282ac', '"€"'],
  ['vector<u8>', '02cafe', 'x"cafe"'],
  ['vector<vector<u8>>', '02000161', '[x"", x"61"]'],
  ['0x1::option::Option<u16>', '010201', 'some(258)'],
  ['0x1::option::Option<u16>', '00', 'none'],
])('%s %s reads as %s', (type, hex, text) => {
  expect(valueText(decode(type, hex))).toBe(text);
});

test.each([
  ['too short', 'u64', '01000000'],
  ['too long', 'u8', '0100'],
  ['a boolean of 2', 'bool', '02'],
  ['a padded length', 'vector<u8>', '810061'],
  ['a length of billions', 'vector<u64>', 'ffffffff0f'],
  ['an option of two', '0x1::option::Option<u8>', '020101'],
  ['broken UTF-8', STRING, '01ff'],
  ['more than ASCII', '0x1::ascii::String', '03e282ac'],
  ["a stranger's namesake of String", '0xbad::string::String', '0161'],
  ['an empty vector of objects', 'vector<0x2::clock::Clock>', '00'],
])('%s stays bytes', (_, type, hex) => {
  expect(decode(type, hex)).toEqual({ kind: 'undecoded', hex });
});

test('a string cannot end its quotes, reverse the line, hide a mark or move the cursor', () => {
  const bytes = bcs.string().serialize('\ufeffa", to: "b\u202e\x1b[2J\n').toBytes();
  expect(valueText(decodePure(bytes, parseTypeTag(STRING)))).toBe(
    String.raw`"\u{feff}a\", to: \"b\u{202e}\u001b[2J\n"`,
  );
});

test('types nest 128 levels deep and no deeper', () => {
  const nested = (depth) => `${'vector<'.repeat(depth - 1)}u16${'>'.repeat(depth - 1)}`;
  expect(decode(nested(128), '00')).toEqual({ kind: 'vector', items: [] });
  expect(parseTypeTag(nested(129))).toBeNull();
  expect(parseTypeTag(nested(100_000))).toBeNull();
});

test.each(['', 'u63', 'vector', 'vector<u8', 'u8<u8>', '&u8', '0x2::a', '0x2::a::B>', '0xg::a::B'])(
  '"%s" is not a type argument',
  (text) => expect(parseTypeTag(text)).toBeNull(),
);

// Each kind has its type, the SDK's codec, and values paired with how they should read.
const leaf = (type, codec, values, read) => ({ type, codec, values, read });
const LEAVES = [
  leaf('bool', bcs.bool(), fc.boolean(), (value) => ({ kind: 'bool', value })),
  leaf(
    `${fullId('1')}::string::String`,
    bcs.string(),
    fc.string({ unit: 'grapheme' }),
    (value) => ({
      kind: 'string',
      value,
    }),
  ),
  leaf('vector<u8>', bcs.byteVector(), fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => ({
    kind: 'byte-vector',
    hex: Buffer.from(bytes).toString('hex'),
  })),
  ...[64, 128, 256].map((bits) =>
    leaf(`u${bits}`, bcs[`u${bits}`](), fc.bigInt(0n, 2n ** BigInt(bits) - 1n), (value) => ({
      kind: 'integer',
      value: String(value),
    })),
  ),
];
const WRAPPERS = [
  ({ type, codec, values, read }) =>
    leaf(`vector<${type}>`, bcs.vector(codec), fc.array(values, { maxLength: 3 }), (items) => ({
      kind: 'vector',
      items: items.map(read),
    })),
  ({ type, codec, values, read }) =>
    leaf(
      `${fullId('1')}::option::Option<${type}>`,
      bcs.vector(codec),
      fc.array(values, { maxLength: 1 }),
      (some) => ({ kind: 'option', value: some.map(read)[0] ?? null }),
    ),
];
const samples = fc
  .tuple(fc.constantFrom(...LEAVES), fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 3 }))
  .map(([inner, wrappers]) => wrappers.reduce((kind, wrap) => wrap(kind), inner))
  .chain((kind) => kind.values.map((value) => ({ ...kind, value })));

test('whatever the SDK encodes reads back, and never with a byte more or less', () => {
  fc.assert(
    fc.property(samples, ({ type: text, codec, read, value }) => {
      const type = parseTypeTag(text);
      const bytes = codec.serialize(value, { maxSize: 100_000 }).toBytes();
      expect(typeText(type, fullName)).toBe(text);
      expect(decodePure(bytes, type)).toEqual(read(value));
      expect(decodePure(bytes.subarray(0, -1), type).kind).toBe('undecoded');
      expect(decodePure(Uint8Array.of(...bytes, 0), type).kind).toBe('undecoded');
    }),
    { seed: 7, numRuns: 400 },
  );
});

test('any text is either a type that survives being written out, or no type', () => {
  const piece = fc.constantFrom('vector', '<', '>', ',', ' ', 'u8', '0x2::a::B', '@o/a::m::T', '&');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      const type = parseTypeTag(pieces.join(''));
      if (type) expect(parseTypeTag(typeText(type, fullName))).toEqual(type);
    }),
    { seed: 7, numRuns: 3000 },
  );
});
