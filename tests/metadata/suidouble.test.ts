import * as fc from 'fast-check';
import { key, Metadata, unpackKey as theirUnpackKey } from 'suidouble_metadata';
import { describe, expect, test } from 'vitest';
import { decodeBytes } from '../../src/metadata/decode';
import { Budget } from '../../src/metadata/decoder';
import { decompress } from '../../src/metadata/suidouble/compression';
import { chunkIdOf, keyOf, packKey, unpackKey } from '../../src/metadata/suidouble/keys';
import { valueText } from '../../src/sui/values/value-text';
import { compress, container, fromHex, joined, toHex, utf8 } from './samples';

// Move stores `@0xbabe` with its high byte first, and so the same as this number.
const BABE = 0xbeban << 240n;
const chunksOf = async (bytes, options?) => (await decodeBytes(bytes, options)).decoded.chunks;

describe('keys', () => {
  test('keep four characters without their case, and a sum of the rest', () => {
    const names = ['test', 'TEST', 'TEST_long_string'];
    expect(names.map((name) => keyOf(packKey(name)))).toEqual(['TEST', 'TEST', 'TEST*197']);
  });

  test("pack and unpack as suidouble's library does", () => {
    const names = fc.property(fc.stringMatching(/^[\w ?.-]{1,24}$/), (name) => {
      expect(packKey(name)).toBe(Number(key(name)));
    });
    const ids = fc.property(fc.nat(2 ** 32 - 1), (id) => {
      expect(unpackKey(id)).toBe(theirUnpackKey(id));
    });
    fc.assert(names, { seed: 1, numRuns: 500 });
    fc.assert(ids, { seed: 2, numRuns: 500 });
  });

  test('a chunk can be named by its name, its key as shown, or its number', () => {
    const id = packKey('balance');
    expect(['Balance', keyOf(id), String(id)].map(chunkIdOf)).toEqual([id, id, id]);
  });

  test('a small number is not taken for a name', () => {
    expect([0, 1, 40, 777].map(keyOf)).toEqual([null, null, null, null]);
  });
});

describe('containers', () => {
  const integer = (bits: number) => {
    const any = fc.bigInt(0n, 2n ** BigInt(bits) - 1n);
    return bits <= 32 ? any.map(Number) : any;
  };
  const bytes = fc.uint8Array({ maxLength: 40 });
  const hexText = (value) => `x"${toHex(value)}"`;
  const SCALARS = {
    bool: fc.boolean(),
    'js-address': fc.uint8Array({ minLength: 32, maxLength: 32 }).map((id) => `0x${toHex(id)}`),
    ...Object.fromEntries([16, 32, 64, 128, 256].map((bits) => [`u${bits}`, integer(bits)])),
  };
  const typed = (type, values, text) => values.map((value) => ({ type, value, text: text(value) }));
  const anyChunk = fc.oneof(
    typed('u8', integer(8), String),
    typed('string', fc.string(), JSON.stringify),
    typed('vector<u8>', bytes, hexText),
    typed('vector<vector<u8>>', fc.array(bytes), (all) => `[${all.map(hexText).join(', ')}]`),
    ...Object.entries(SCALARS).flatMap(([type, values]) => [
      typed(type, values, String),
      typed(`vector<${type}>`, fc.array(values), (all) => `[${all.join(', ')}]`),
    ]),
  );

  test("whatever suidouble's library writes reads back, under the type it was written as", async () => {
    const property = fc.asyncProperty(fc.array(anyChunk, { minLength: 1 }), async (written) => {
      const bytes = container(
        ...written.map(({ value, type }, at) => [`k${at}`, value, type.replace('js-', '')]),
      );
      const ids = new Metadata(bytes).getChunksIds().map(Number);
      const readings = new Map(written.map(({ type }, at) => [String(ids[at]), type]));
      const chunks = await chunksOf(bytes, { readings });
      expect(chunks.map((c) => [c.id, c.reading, c.guessed, valueText(c.value)])).toEqual(
        written.map(({ type, text }, at) => [ids[at], type, false, text]),
      );
    });
    await fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test.for([
    ['happy', 'string'],
    ['seven!!', 'string'],
    ['w🌐rld', 'string'],
    [27, 'u8'],
    [true, 'bool'],
    [7n, 'u64'],
    [2n ** 64n - 1n, 'u64'],
    [4234234n, 'u256'],
    [BABE, 'u256', 'address'],
    [[2222n, 333n], 'vector<u64>'],
    [[2222n, 333n], 'vector<u256>'],
    [[BABE], 'vector<u256>', 'vector<address>'],
    [[true, false], 'vector<bool>'],
    [[0xca, 0xfe], 'vector<u8>'],
  ])(
    '%s, written as a %s, gets the right guess, marked as one',
    async ([value, type, reading = type]) => {
      expect(await chunksOf(container(['it', value, type]))).toMatchObject([
        { key: 'IT', reading, guessed: true },
      ]);
    },
  );

  test('a reading that does not take all the bytes is not offered, and not used', async () => {
    const readings = new Map([['5', 'u32']]);
    expect(await chunksOf(container([5, 91n, 'u64']), { readings })).toMatchObject([
      { reading: 'u64', guessed: true, readings: ['u64', 'bytes'] },
    ]);
  });

  test('containers nest in a byte vector and in a list, each chunk with a path of its own', async () => {
    const child = container([7, 1, 'u8']);
    const bytes = container([1, child, 'vector<u8>'], [2, [child, child], 'vector<vector<u8>>']);
    const chunks = await chunksOf(bytes, { readings: new Map([['2/1/7', 'u8']]) });
    expect(chunks.map(({ reading }) => reading)).toEqual(['metadata', 'vector<metadata>']);
    const inner = chunks.flatMap(({ value }) => value.items.flatMap((item) => item.chunks));
    expect(inner.map(({ path, reading }) => `${path} ${reading}`)).toEqual([
      '1/7 bool',
      '2/0/7 bool',
      '2/1/7 u8',
    ]);
  });

  test('128 levels of containers are read, and 129 are refused', async () => {
    let bytes = container([1, 'core', 'string']);
    for (let level = 1; level < 128; level++) bytes = container([1, bytes, 'vector<u8>']);
    expect((await decodeBytes(bytes)).decoded.format).toBe('suidouble');
    expect(await decodeBytes(container([1, bytes, 'vector<u8>']))).toMatchObject({
      decoded: { format: 'hex' },
      problem: expect.stringMatching(/nested more than 128 levels/),
    });
  });

  const whole = container(['name', 'lantern', 'string'], ['age', 27n, 'u64']);
  test.for([
    [whole.slice(0, -1), /chunk 2 is cut short: it has 15 of its 16 bytes/],
    [joined(whole, [0]), /chunk 3 is cut short in its header/],
    [joined(whole, fromHex('0100000000000000')), /impossible length of 0/],
    [joined(whole, whole.slice(1)), /chunk 3 has the ID of an earlier one/],
  ])('damage %# is named, and the bytes stay hex', async ([bytes, message]) => {
    const { decoded, problem } = await decodeBytes(bytes);
    expect(decoded).toEqual({ format: 'hex', hex: toHex(bytes) });
    expect(problem).toMatch(message);
  });
});

describe('format strings', () => {
  const format = async (formatString, bytes) =>
    (await decodeBytes(bytes, { formatString })).decoded.formatted;
  const two = container(['what', 'world', 'string'], ['balance', 91n, 'u64']);

  test.for([
    ['Hey {}, your balance is {}', 'Hey world, your balance is 91'],
    ['Hey {what}, your balance is {balance}', 'Hey world, your balance is 91'],
    ['Hey {what}, your balance is {}', 'Hey world, your balance is world'],
    ['Hey {balance}, your balance is {what}', 'Hey 91, your balance is world'],
    ['Hey {}, your balance is {} and maybe {}', 'Hey world, your balance is 91 and maybe {???}'],
    ['Hey {balance:i} {what:s}', 'Hey 91 world'],
    ['{{} {', '{} {'],
    ['{nobody:A} {open', '{???} {???}'],
    ['{what:i}', '{???}'],
  ])('%j gives %j', async ([template, expected]) => {
    expect(await format(template, two)).toBe(expected);
  });

  test.for([
    ['{:s}', 'w🌐rld', 'string', 'w🌐rld'],
    ['{:i}', 6000n, 'u128', '6000'],
    ['{:i}', 0n, 'u64', '0'],
    ['{:x}', [0, 0xfa, 0xfa], 'vector<u8>', '0x00fafa'],
    ['{:X}', [0, 0xfa, 0xfa], 'vector<u8>', '0x00FAFA'],
    ['{:y}', BABE, 'u256', '0xbabe'],
    ['{:Y}', BABE, 'u256', '0xBABE'],
    ['{}', BABE, 'u256', '0xbabe'],
    ['{:B}', true, 'bool', 'true'],
    ['{:a}', [1n, 2n, 3n, 4n], 'vector<u64>', '[1, 2, 3, 4]'],
    ['{:A}', [1n, 2n, 255n], 'vector<u64>', '[0x01, 0x02, 0xff]'],
    ['{:A}', [BABE], 'vector<u256>', '[0xbabe]'],
  ])('%s of %s, a %s, gives %s', async ([template, value, type, expected]) => {
    expect(await format(template, container([0, value, type]))).toBe(expected);
  });

  test('any template gives text, and one without an opening brace stays as it is', async () => {
    const unit = fc.constantFrom('{', '}', ':', 'what', 'a', 'A', 'i', 'y', 's', ' ');
    const property = fc.asyncProperty(fc.string({ unit }), async (template) => {
      const text = await format(template, two);
      return template.includes('{') ? typeof text === 'string' : text === template;
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

describe('compression', () => {
  const plain = (bytes) => decompress(bytes, new Budget());

  // Each is what suidouble's Move module gives for that input, run in a Move VM.
  test.for([
    ['016162ff010002', utf8('abababa')],
    [
      '0161ff01000102030405060708090a0b0c0d0e0f101112131415161718191a1b1b1b1b1b1b12',
      utf8('a'.repeat(600)),
    ],
    [
      '016c616e7465726e20ff010002040608030507010d0b100a0f090e0c141817131b16121e151121191c1f221a26242028230eff00ffff00ffffff012f',
      joined(utf8('lantern '.repeat(20)), [255, 0, 255, 255, 0]),
    ],
    [
      '0100b598e2000e00ff0106ff0005776f726c64622b8ed610ff0106ff00005bff011316',
      container(['what', 'world', 'string'], ['balance', 91n, 'u64']),
    ],
  ])("the Move module's stream %# comes back", ([hex, bytes]) => {
    expect(plain(fromHex(hex))).toEqual(bytes);
    expect(toHex(compress(bytes))).toBe(hex);
  });

  test('any bytes come back, in either packing', () => {
    const run = fc.tuple(
      fc.uint8Array({ minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 900 }),
    );
    const property = fc.property(
      fc.array(run, { minLength: 1, maxLength: 6 }),
      fc.constantFrom('packed', 'wide'),
      (runs, packing) => {
        const bytes = joined(...runs.flatMap(([piece, times]) => Array(times).fill(piece)));
        return toHex(plain(compress(bytes, packing))) === toHex(bytes);
      },
    );
    fc.assert(property, { seed: 5 });
  });

  test.for(['0161ff', '0161ff01', '0161ff0105', '006100', '0000'])(
    '%s is no whole stream',
    (hex) => {
      expect(plain(fromHex(hex))).toBeNull();
    },
  );

  test('a compressed container is opened, whole or as a chunk, and can be formatted', async () => {
    const packed = compress(container(['what', 'world', 'string']));
    expect((await decodeBytes(packed, { formatString: 'Hey {}' })).decoded).toMatchObject({
      format: 'suidouble-compressed',
      content: { format: 'suidouble', formatted: 'Hey world' },
    });
    const [{ value }] = await chunksOf(container([1, packed, 'vector<u8>']));
    expect(value.items[0].content.chunks).toMatchObject([
      { key: 'WHAT', path: `1/${key('what')}` },
    ]);
  });

  test('bytes that merely happen to decompress stay hex, with decompression on offer', async () => {
    const { decoded, formats } = await decodeBytes(fromHex('01cafe'));
    expect([decoded.format, formats]).toEqual(['hex', ['suidouble-compressed', 'hex']]);
  });

  test('a stream that expands past 8 MB is refused', async () => {
    const longest = 27;
    const ramp = Array.from({ length: longest + 1 }, (_, code) => code);
    const bomb = joined([1, 0x61, 0xff, 1], ramp, new Uint8Array(300_000).fill(longest));
    expect((await decodeBytes(bomb)).problem).toMatch(/more than the limit of 8 MB/);
  });
});
