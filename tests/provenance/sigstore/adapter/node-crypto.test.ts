import * as fc from 'fast-check';
import { generateKeyPairSync, sign, verify } from 'node:crypto';
import { isDeepStrictEqual as nodeEqual } from 'node:util';
import { expect, test } from 'vitest';
import { isDeepStrictEqual } from '../../../../src/provenance/sigstore/adapter/node-util';
import { adapted } from '../builds';

const ec = (namedCurve) => generateKeyPairSync('ec', { namedCurve });
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const pss = (options) => generateKeyPairSync('rsa-pss', { modulusLength: 2048, ...options });
const HASHES = ['sha256', 'sha384', 'sha512'];

test.each([
  ['P-256', ec('P-256'), HASHES, 'spki'],
  ['P-384', ec('P-384'), HASHES, 'spki'],
  ['P-521', ec('P-521'), HASHES, 'spki'],
  ['Ed25519', generateKeyPairSync('ed25519'), [undefined], 'spki'],
  ['RSA', rsa, HASHES, 'spki'],
  ['RSA as PKCS#1', rsa, HASHES, 'pkcs1'],
  ['RSA-PSS', pss({}), HASHES, 'spki'],
  ['RSA-PSS with demands', pss({ hashAlgorithm: 'sha384', saltLength: 20 }), ['sha384'], 'spki'],
])('%s signatures, whole or damaged, get the answer that Node gives', (_, pair, hashes, type) => {
  const key = pair.publicKey.export({ format: 'der', type }).toString('base64');
  const damage = fc.constantFrom('data', 'signature', 'longer', 'shorter');
  const inputs = [fc.uint8Array({ minLength: 1 }), fc.constantFrom(...hashes), damage, fc.nat()];
  const property = fc.asyncProperty(...inputs, async (message, hash, where, place) => {
    const data = Buffer.from(message);
    let signature = sign(hash, data, pair.privateKey);
    const ours = () => {
      const encoded = { data: data.toString('base64'), signature: signature.toString('base64') };
      return adapted.checkSignature({ key, type, hash, ...encoded });
    };
    expect(await ours()).toBe(true);
    if (where === 'data') data[place % data.length] ^= 1;
    if (where === 'signature') signature[place % signature.length] ^= 1 << (place % 8);
    if (where === 'longer') signature = Buffer.concat([signature, Buffer.of(0)]);
    if (where === 'shorter') signature = signature.subarray(0, -1);
    expect([await ours(), verify(hash, data, pair.publicKey, signature)]).toEqual([false, false]);
  });
  return fc.assert(property, { seed: 7, numRuns: 20 });
});

test('duplicate timestamps and entries are found as Node finds them', () => {
  const small = fc.nat(1);
  const leaf = fc.oneof(
    small.map(String),
    small.map((time) => new Date(time)),
    fc.array(small, { maxLength: 2 }).map((bytes) => Buffer.from(bytes)),
  );
  const record = fc.dictionary(fc.constantFrom('a', 'b'), leaf, { noNullPrototype: true });
  const value = fc.oneof(leaf, record);
  const property = fc.asyncProperty(value, value, async (a, b) => {
    expect(isDeepStrictEqual(a, b)).toBe(nodeEqual(a, b));
  });
  return fc.assert(property, { seed: 7, numRuns: 2000 });
});
