import { expect, test } from 'vitest';
import { parseQuery } from '../../../src/lookup/query/parse-query';
import { resolveQuery } from '../../../src/lookup/query/resolve-query';
import { compress, container, ping, rain, toHex, utf8 } from '../../metadata/samples';
import { useLocalnet } from '../facts/fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
const resolve = (text: string) => resolveQuery(parseQuery(text), lookup());
const spellings = (bytes) => [
  `0x${toHex(bytes)}`,
  toHex(bytes),
  Buffer.from(bytes).toString('base64'),
];
const idBytes = (id: string) => Buffer.from(id.slice(2), 'hex');
const swap = world.unsigned(samples.builders.swap);
const idSized = container(['note', 'twenty-two characters!', 'string']);

test.for([
  ['a package ID', idBytes(samples.verified.id), 'package'],
  ['an object ID', idBytes(samples.objects.nft), 'object'],
  ['a transaction', swap, 'transaction'],
  ['a container shorter than an ID', container(['age', 27, 'u8']), 'bytes'],
  ['a container as long as an ID', idSized, 'bytes'],
  ['a container a little longer than an ID', container(['a', 'x'.repeat(24), 'string']), 'bytes'],
  ['a long container', container(['a', 'x'.repeat(99), 'string']), 'bytes'],
  ['a short compressed container', compress(container(['age', 27, 'u8'])), 'bytes'],
  ['an empty Rain document', rain(), 'bytes'],
  ['Gear metadata', ping(), 'bytes'],
  ['text', utf8('hello, lantern'), 'bytes'],
  ['other long bytes', new Uint8Array(60).fill(0xc8), 'bytes'],
])('%s reaches its view in hex and in Base64', async ([, bytes, kind]) => {
  for (const text of spellings(bytes)) expect((await resolve(text)).kind, text).toBe(kind);
});

test.for(['[202, 254]', 'x"cafe"', 'yv4='])('%s can only be bytes', async (text) => {
  expect((await resolve(text)).kind).toBe('bytes');
  expect(net.requests()).toEqual([]);
});

test("a transaction that is cut short keeps the transaction reader's message", async () => {
  expect(await resolve(toHex(swap.slice(0, 90)))).toMatchObject({
    kind: 'bytes',
    notTransaction: expect.stringMatching(/not a whole Sui transaction/),
  });
});

test('a container that is cut short is not blamed on a transaction', async () => {
  const cut = container(['note', 'x'.repeat(99), 'string']).slice(0, -4);
  expect(await resolve(toHex(cut))).toEqual({ kind: 'bytes', network: 'local', input: toHex(cut) });
});

test('an ID that looks like metadata is an ID if the chain has it, or cannot say', async () => {
  const id = `0x${toHex(idSized)}`;
  const fault = net.faults.add('server-error');
  expect((await resolve(id)).kind).toBe('package');
  fault.clear();
  world.addObject({ id, type: '0x2::coin::Coin<0x2::sui::SUI>', value: { balance: '1' } });
  expect((await resolve(id)).kind).toBe('object');
});

test.for(['deepbook', 'lanternfishstudio', 'liquid staking pool'])('%j stays a word', (text) => {
  expect(() => parseQuery(text)).toThrow(/not a package ID/);
});

test('a datatype after the package is kept, and a function is not', async () => {
  const { id } = samples.verified;
  expect((await resolve(`${id}::vault::Vault<u8>`)).type).toBe(`${id}::vault::Vault<u8>`);
  expect((await resolve(`${id}::vault::deposit`)).type).toBeUndefined();
});
