import { bcs } from '@mysten/sui/bcs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fault } from '../../../src/base/errors';
import { fieldClaims } from '../../../src/lookup/objects/claims';
import { findVersionTables } from '../../../src/lookup/objects/version-control';
import { decodeFields } from '../../../src/sui/layouts/fields';

const fieldsOf = (fields) => Object.entries(fields).map(([name, layout]) => ({ name, layout }));
const struct = (type: string, fields: object) => ({ struct: { type, fields: fieldsOf(fields) } });
const BYTES = { vector: 'u8' };
const STRING = struct('0x1::string::String', { bytes: BYTES });
const ASCII = struct('0x1::ascii::String', { bytes: BYTES });
const option = (of) => struct('0x1::option::Option<u8>', { vec: { vector: of } });
const set = (of) => struct('0x2::vec_set::VecSet<u8>', { contents: { vector: of } });
const map = (key, value) =>
  struct('0x2::vec_map::VecMap<u8, u8>', {
    contents: { vector: struct('0x2::vec_map::Entry<u8, u8>', { key, value }) },
  });
const text = (value: string) => bcs.string().serialize(value).toBytes();

/** A decoded value in the shape that the SDK's BCS takes. */
function plain(value) {
  if (value.kind === 'bool') return value.text === 'true';
  if (value.kind === 'integer') return BigInt(value.text);
  if (value.kind === 'bytes') return Uint8Array.from(value.bytes);
  if (value.kind === 'option') return value.value && { some: plain(value.value) };
  if (value.kind === 'map') return value.entries.map((entry) => entry.map(plain));
  if (value.kind === 'struct') return value.fields.map((field) => plain(field.value));
  return value.items?.map(plain) ?? value.text;
}

const integer = (bits: number) => ({
  layout: `u${bits}`,
  codec: bcs[`u${bits}`]().transform({ input: (n) => (bits <= 32 ? Number(n) : n) }),
  values: fc.bigInt(0n, 2n ** BigInt(bits) - 1n),
});
const few = (values) => fc.array(values, { maxLength: 3 });
const { anyType } = fc.letrec((tie) => ({
  anyType: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      ...[8, 16, 32, 64, 128, 256].map(integer),
      { layout: 'bool', codec: bcs.bool(), values: fc.boolean() },
      { layout: STRING, codec: bcs.string(), values: fc.string({ unit: 'grapheme' }) },
      { layout: BYTES, codec: bcs.byteVector(), values: fc.uint8Array() },
    ),
    tie('anyType').map(({ layout, codec, values }) => ({
      layout: option(layout),
      codec: bcs.option(bcs.struct('Some', { some: codec })),
      values: fc.option(values.map((some) => ({ some }))),
    })),
    tie('anyType').map(({ layout, codec, values }) => ({
      layout: set(layout),
      codec: bcs.vector(codec),
      values: few(values),
    })),
    fc.tuple(tie('anyType'), tie('anyType')).chain(([a, b]) => {
      const [codec, values] = [bcs.tuple([a.codec, b.codec]), fc.tuple(a.values, b.values)];
      return fc.constantFrom(
        { layout: struct('0x9::a::Pair', { a: a.layout, b: b.layout }), codec, values },
        { layout: map(a.layout, b.layout), codec: bcs.vector(codec), values: few(values) },
      );
    }),
  ),
}));
const anyValue = anyType.chain(({ layout, codec, values }) =>
  values.map((value) => ({ layout, value, bytes: codec.serialize(value).toBytes() })),
);

test("whatever the SDK's BCS writes reads back exactly, and maps keep their order", () => {
  const property = fc.property(anyValue, ({ layout, value, bytes }) => {
    expect(plain(decodeFields(bytes, layout))).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('bytes that are cut short or have more after the end are a fault, never a value', () => {
  const property = fc.property(anyValue, ({ layout, bytes }) => {
    expect(() => decodeFields(bytes.slice(0, -1), layout)).toThrow(Fault);
    expect(() => decodeFields(Uint8Array.of(...bytes, 0), layout)).toThrow(/too many/);
  });
  fc.assert(property, { seed: 2 });
});

test('any layout that a node could send gives a value or a fault', () => {
  const key = fc.constantFrom('struct', 'enum', 'vector', 'type', 'fields', 'layout', 'variants');
  const values = [fc.constantFrom('u8', 'bool', '0x1::a::B', null, STRING)];
  const property = fc.property(fc.anything({ key, values }), fc.uint8Array(), (layout, bytes) => {
    try {
      return decodeFields(bytes, layout).kind.length > 0;
    } catch (error) {
      return error instanceof Fault;
    }
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('a layout nested past 128 levels is too large', () => {
  const nested = (depth: number) => (depth === 1 ? 'u16' : { vector: nested(depth - 1) });
  expect(decodeFields(Uint8Array.of(0), nested(128)).kind).toBe('list');
  expect(() => decodeFields(Uint8Array.of(0), nested(129))).toThrow(/more than 128 levels/);
});

test("only Sui's own Url is shown as one", () => {
  const kindOf = (type) =>
    decodeFields(text('https://a.example'), struct(type, { url: ASCII })).kind;
  expect(['0x2::url::Url', '0xbad::url::Url'].map(kindOf)).toEqual(['url', 'struct']);
});

test('an enum reads as the server sends it: with no type, and its fields under `layout`', () => {
  const variants = [
    { name: 'Buy', layout: [] },
    { name: 'Sell', layout: fieldsOf({ limit: 'u8' }) },
  ];
  const side = { enum: { variants } };
  const layout = struct('0x9::order::Order', { side, earlier: { vector: side } });
  expect(decodeFields(Uint8Array.of(1, 7, 1, 0), layout).fields).toMatchObject([
    { value: { variant: 'Sell', fields: [{ name: 'limit', value: { text: '7' } }] } },
    { value: { items: [{ variant: 'Buy', fields: [] }] } },
  ]);
});

test("an enum reads the same in both of the schema's spellings", () => {
  const variants = [
    { name: 'Buy', fields: [] },
    { name: 'Sell', fields: fieldsOf({ limit: 'u8' }) },
  ];
  const side = { type: '0x9::order::Side', variants };
  for (const layout of [{ enum: side }, { enum: [side] }]) {
    expect(decodeFields(Uint8Array.of(1, 7), layout)).toMatchObject({
      variant: 'Sell',
      fields: [{ name: 'limit', value: { text: '7' } }],
    });
    expect(() => decodeFields(Uint8Array.of(2), layout)).toThrow(/no such variant/);
  }
});

test("the example of VersionControl's documentation is a table, wherever it is held", () => {
  const allowed = [['v0_function'], ['v0_function', 'v1_function']];
  const control = struct('0xb0::version_control::VersionControl', {
    allowed_functions: { vector: set(ASCII) },
  });
  const layout = struct('0x9::a::Data', {
    inner: struct('0x9::a::Inner', { control: option(control) }),
  });
  const bytes = bcs
    .option(bcs.vector(bcs.vector(bcs.string())))
    .serialize(allowed)
    .toBytes();
  expect(findVersionTables(decodeFields(bytes, layout))).toEqual([
    {
      path: 'inner.control',
      versions: 2,
      functions: [
        { name: 'v0_function', allowedIn: new Set([0, 1]) },
        { name: 'v1_function', allowedIn: new Set([1]) },
      ],
    },
  ]);
});

test("only an object with an NFT's usual fields has claims to fall back on", () => {
  const claimsOf = (name) =>
    fieldClaims(decodeFields(text('Ada'), struct('0x9::a::B', { [name]: STRING })));
  expect(claimsOf('name')).toMatchObject({ name: 'Ada', image: null });
  expect(claimsOf('memo')).toBeNull();
});
