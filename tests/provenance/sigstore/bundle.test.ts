import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBundle } from '../../../src/provenance/sigstore/bundle';
import { createOddSigner } from './odd-signer';

const good = await (await createOddSigner()).bundle();
const { verificationMaterial } = good;
const [entry] = verificationMaterial.tlogEntries;
const withMaterial = (part) => ({
  ...good,
  verificationMaterial: { ...verificationMaterial, ...part },
});

test.each([
  ['a bare envelope', good.dsseEnvelope, 'unsupported', /bare DSSE/],
  [
    'a newer format',
    { mediaType: 'application/vnd.dev.sigstore.bundle.v0.4+json' },
    'unsupported',
    /newer format, 0\.4/,
  ],
  ['other JSON', [1], 'malformed', /no media type/],
  ['another media type', { ...good, mediaType: `${good.mediaType}x` }, 'malformed', /media type/],
  ['no envelope', { ...good, dsseEnvelope: undefined }, 'malformed', /content/],
  [
    'the signature of a file',
    {
      ...good,
      dsseEnvelope: undefined,
      messageSignature: { signature: 'AAAA', messageDigest: { digest: 'AAAA' } },
    },
    'malformed',
    /signs a file/,
  ],
  [
    'an index in hex',
    withMaterial({ tlogEntries: [{ ...entry, logIndex: '0x10' }] }),
    'malformed',
    /whole number/,
  ],
  [
    'a huge certificate',
    withMaterial({ certificate: { rawBytes: 'A'.repeat(40_000) } }),
    'malformed',
    /over 16 kB/,
  ],
])('%s is refused with its cause', (_, json, problem, cause) => {
  const detail = expect.stringMatching(cause);
  expect(readBundle(JSON.stringify(json))).toEqual({ problem, detail });
});

test('a line may end in a carriage return', () => {
  expect(readBundle(`${JSON.stringify(good)}\r`)).toHaveProperty('bundle');
});

test('junk gets a short answer and never a throw', () => {
  const typed = fc.jsonValue().map((junk) => JSON.stringify(withMaterial({ certificate: junk })));
  const property = fc.asyncProperty(fc.oneof(fc.string(), fc.json(), typed), async (line) => {
    const read = readBundle(line);
    expect('bundle' in read || read.detail.length < 300).toBe(true);
  });
  return fc.assert(property, { seed: 7, numRuns: 300 });
});
