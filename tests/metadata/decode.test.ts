import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors';
import { parseBytesText } from '../../src/metadata/bytes-text';
import { decodeBytes } from '../../src/metadata/decode';
import {
  ABI_MAGIC,
  compress,
  container,
  fromHex,
  joined,
  ping,
  rain,
  toHex,
  utf8,
} from './samples';

const child = container(['name', 'lantern', 'string'], ['sizes', [1n, 2n], 'vector<u64>']);
const SAMPLES = {
  suidouble: container(['kid', child, 'vector<u8>'], ['gear', ping(), 'vector<u8>']),
  'suidouble-compressed': compress(child),
  rain: rain([fromHex('820102'), ABI_MAGIC, 'application/cbor'], [child, ABI_MAGIC]),
  gear: ping(),
  text: utf8('first dive\n'),
  hex: fromHex('cafe'),
};

test.for(Object.entries(SAMPLES))('%s is told from the other formats', async ([format, bytes]) => {
  expect(await decodeBytes(bytes)).toMatchObject({ decoded: { format }, problem: null });
});

test('a format can be asked for, and is refused where it does not fit', async () => {
  const { decoded } = await decodeBytes(SAMPLES.gear, { as: 'hex' });
  expect(decoded).toEqual({ format: 'hex', hex: toHex(SAMPLES.gear) });
  await expect(decodeBytes(SAMPLES.text, { as: 'rain' })).rejects.toThrow(/cannot be read as rain/);
});

test('bytes over 16 MB are refused', async () => {
  await expect(decodeBytes(new Uint8Array(2 ** 24 + 1))).rejects.toThrow(/limit of 16 MB/);
});

test('damaged metadata never throws, and what no decoder claims keeps every byte', async () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 3 }));
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.values(SAMPLES)),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    async (sample, edits) => {
      const bytes = edits.reduce((last, [place, cut, put]) => {
        const at = place % (last.length + 1);
        return joined(last.slice(0, at), put, last.slice(at + cut));
      }, sample);
      const { decoded } = await decodeBytes(bytes);
      if (decoded.format === 'hex') expect(decoded.hex).toBe(toHex(bytes));
      if (decoded.format === 'text') expect(utf8(decoded.text)).toEqual(bytes);
      if (decoded.format !== 'suidouble') return;
      expect(decoded.chunks.reduce((sum, { size }) => sum + size + 8, 1)).toBe(bytes.length);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('bytes read the same in every spelling that people copy', () => {
  const property = fc.property(fc.uint8Array({ minLength: 12, maxLength: 60 }), (random) => {
    // Base64 that happens to use only hex digits is hex.
    const bytes = joined([0xff], random);
    const [hex, base64] = [toHex(bytes), Buffer.from(bytes).toString('base64')];
    const spellings = [
      ...[hex, ` 0X${hex.toUpperCase()}\n`, `x"${hex}"`, hex.replace(/../g, '$& ')],
      ...[
        `"${base64}"`,
        base64.replace(/.{8}/g, '$&\r\n'),
        Buffer.from(bytes).toString('base64url'),
      ],
      `[${bytes.join(', ')}]`,
    ];
    for (const text of spellings) expect(parseBytesText(text).bytes).toEqual(bytes);
  });
  fc.assert(property, { seed: 2 });
});

test.for([
  [' ', /no bytes/],
  ['0xabc', /odd number of hex digits/],
  ['0xabzz', /not hex: digit 3/],
  ['ab$z', /character 3 does not belong/],
  ['zzzzz', /whole Base64/],
  ['[1, 256]', /Item 2/],
  ['[1, 2', /no closing bracket/],
])('%j is refused with its cause', ([text, message]) => {
  expect(() => parseBytesText(text)).toThrow(InputError);
  expect(() => parseBytesText(text)).toThrow(message);
});
