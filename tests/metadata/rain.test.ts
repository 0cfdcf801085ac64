import { keccak_256 } from '@noble/hashes/sha3.js';
import { encode } from 'cborg';
import * as fc from 'fast-check';
import { deflateRawSync, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeBytes } from '../../src/metadata/decode';
import { ABI_MAGIC, fromHex, joined, rain, RAIN, toHex, utf8 } from './samples';

const itemsOf = async (bytes) => (await decodeBytes(bytes)).decoded.items;
const JSON_TYPE = '02706170706c69636174696f6e2f6a736f6e';
const CBOR_TYPE = '02706170706c69636174696f6e2f63626f72';
const example = (payloadHead: string) =>
  joined(
    RAIN,
    fromHex(`a400${payloadHead}12345678011bffe5ffb4a3ff2cde${JSON_TYPE}03676465666c617465`),
    fromHex(`a300${payloadHead}11223344011bffc21bbf86cc199b${CBOR_TYPE}`),
  );

test("the specification's example gives its two items and their headers", async () => {
  expect(await itemsOf(example('44'))).toMatchObject([
    {
      magic: 'ffe5ffb4a3ff2cde',
      meaning: 'Solidity ABIv2',
      contentType: 'application/json',
      contentEncoding: 'deflate',
      content: { format: 'hex', hex: '12345678' },
      problem: expect.stringMatching(/does not inflate/),
    },
    { magic: 'ffc21bbf86cc199b', meaning: 'Contract meta v1', contentType: 'application/cbor' },
  ]);
});

test('the same example as the specification joins it, with numbers for payloads, says so', async () => {
  expect((await itemsOf(example('1a')))[0]).toMatchObject({
    meaning: 'Solidity ABIv2',
    otherHeaders: [`0: ${0x12345678}`],
    content: null,
    problem: expect.stringMatching(/no payload of bytes/),
  });
});

test('the hash is keccak-256 of all the bytes, the magic number included', async () => {
  const bytes = example('44');
  expect((await decodeBytes(bytes)).decoded.keccak256).toBe(toHex(keccak_256(bytes)));
});

test('any items come back, plain or deflated by zlib in either framing', async () => {
  const item = fc.record({
    text: fc.string({ minLength: 1, maxLength: 300 }),
    magic: fc.bigInt(1n, 2n ** 64n - 1n),
    pack: fc.constantFrom(null, deflateSync, deflateRawSync),
  });
  const property = fc.asyncProperty(fc.array(item, { maxLength: 4 }), async (items) => {
    const written = items.map(({ text, magic, pack }) => {
      const payload = new Uint8Array(pack?.(text) ?? utf8(text));
      return [payload, magic, 'text/plain', pack && 'deflate', 'en'];
    });
    expect(await itemsOf(rain(...written))).toMatchObject(
      items.map(({ text, magic }) => ({
        magic: magic.toString(16).padStart(16, '0'),
        ...{ contentLanguage: 'en', content: { format: 'text', text }, problem: null },
      })),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('JSON keeps its large numbers, and CBOR reads as in RFC 8949', async () => {
  const json = '{"supply":18446744073709551615}';
  const cbor = fromHex(
    'bf61610161629f0203ffff' + 'c11a514b67b0' + '4401020304' + '1bffffffffffffffff',
  );
  const items = await itemsOf(
    rain([utf8(json), ABI_MAGIC, 'application/json'], [cbor, ABI_MAGIC, 'application/cbor']),
  );
  expect(items.map(({ content }) => content.text)).toEqual([
    json,
    `{"a": 1, "b": [2, 3]}, 1(1363896240), h'01020304', 18446744073709551615`,
  ]);
});

test.for([
  [[utf8('{'), ABI_MAGIC, 'application/json'], /marked as JSON, but is not/],
  [
    [fromHex('82'), ABI_MAGIC, 'application/cbor'],
    /marked as CBOR, but is broken: it is cut short/,
  ],
  [[utf8('x'), ABI_MAGIC, null, 'br'], /unknown encoding/],
  [
    [new Uint8Array(deflateSync('lantern')).slice(0, -6), ABI_MAGIC, null, 'deflate'],
    /not inflate/,
  ],
  [[utf8('x')], /no magic number/],
])('a bad item %# says why, and its neighbour is still read', async ([item, message]) => {
  const [bad, good] = await itemsOf(rain(item, [utf8('fine'), ABI_MAGIC]));
  expect(bad.problem).toMatch(message);
  expect(good.content).toEqual({ format: 'text', text: 'fine' });
});

test('a document that is cut anywhere inside an item is not claimed', async () => {
  const whole = rain([utf8('lantern'), ABI_MAGIC, 'text/plain']);
  for (let length = RAIN.length + 1; length < whole.length; length++) {
    expect(await decodeBytes(whole.slice(0, length))).toMatchObject({
      decoded: { format: 'hex' },
      problem: expect.stringMatching(/start as Rain metadata.*cut short/),
    });
  }
});

const zeros = (mb: number) => [
  new Uint8Array(deflateSync(Buffer.alloc(mb * 2 ** 20))),
  1,
  null,
  'deflate',
];

test.for([
  [() => rain(zeros(9)), /more than the limit of 8 MB/],
  [() => rain(zeros(1), zeros(7.5)), /more than the limit of 8 MB/],
  [() => joined(RAIN, new Uint8Array(100_000).fill(0x81), [0]), /nested more than 128/],
  [() => joined(RAIN, encode(Array(300_001).fill(0))), /over 300,000 values/],
  [() => joined(RAIN, fromHex('9b00000000ffffffff')), /cut short/],
])('a document past a limit, %#, is refused with that limit', async ([make, message]) => {
  expect((await decodeBytes(make())).problem).toMatch(message);
});
