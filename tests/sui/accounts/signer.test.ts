import { bcs } from '@mysten/sui/bcs';
import { MultiSigPublicKey } from '@mysten/sui/multisig';
import { fromBase64, normalizeSuiAddress } from '@mysten/sui/utils';
import {
  computeZkLoginAddressFromSeed,
  getZkLoginSignature,
  toZkLoginPublicIdentifier,
} from '@mysten/sui/zklogin';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isKeyless } from '../../../src/sui/accounts/keyless';
import { signerOf } from '../../../src/sui/accounts/signer';
import { committee, keypair, signatureOf } from '../../support/committee';
import { describeShared, sharedJson } from '../../support/shared';

const read = (address: string, ...signatures: string[]) =>
  signerOf(address, signatures.map(fromBase64));
const UNKNOWN = { scheme: 'unknown' };

test.each([
  [[1, 1, 1], 2, 2],
  [[1, 1, 5], 5, 1],
  [[1, 3, 1, 3], 7, 3],
  [[255, 255], 510, 2],
])('weights %j with a threshold of %i need %i signers', async (weights, threshold, fewest) => {
  const { address, signature } = await committee(weights, threshold);
  expect(read(address, signature)).toEqual({
    ...{ scheme: 'multisig', members: weights.length, threshold, weights, fewestSigners: fewest },
  });
});

test('a node cannot invent a committee for an address of one key', async () => {
  const key = keypair(2);
  const { signature } = await committee([1, 1, 1], 3);
  expect(read(key.toSuiAddress(), signature)).toEqual(UNKNOWN);
  expect(read(key.toSuiAddress(), signature, await signatureOf(key))).toEqual({
    scheme: 'single-key',
  });
});

test("a node cannot fold a committee's members into one zkLogin key", () => {
  const login = toZkLoginPublicIdentifier(7n, 'https://id.example', { legacyAddress: false });
  const key = keypair(1).getPublicKey();
  const publicKeys = [login, key].map((publicKey) => ({ publicKey, weight: 1 }));
  const address = MultiSigPublicKey.fromPublicKeys({ threshold: 1, publicKeys }).toSuiAddress();
  const claiming = (...keys) => {
    const multisig_pk = { threshold: 1, pk_map: keys.map((pubKey) => ({ pubKey, weight: 1 })) };
    return [
      Uint8Array.of(3, ...bcs.MultiSig.serialize({ sigs: [], bitmap: 0, multisig_pk }).toBytes()),
    ];
  };
  const honest = claiming({ ZkLogin: login.toRawBytes() }, { ED25519: key.toRawBytes() });
  expect(signerOf(address, honest)).toMatchObject({ members: 2, fewestSigners: 1 });
  const folded = Uint8Array.of(...login.toRawBytes(), 1, ...key.toSuiBytes());
  expect(signerOf(address, claiming({ ZkLogin: folded }))).toEqual(UNKNOWN);
});

test.each([0, 1, 2])('zkLogin is read in both derivations, with its claim at byte %i', (shift) => {
  const [issuer, seed] = ['https://id.twitch.tv/oauth2', 12345n];
  const payload = Buffer.from(`${'{'.repeat(3 + shift)}"iss":"${issuer}","aud":"x"}`);
  const [start, end] = [3 + shift, payload.indexOf(',') + 1];
  const from = Math.floor((start * 4) / 3);
  const value = payload.toString('base64url').slice(from, Math.ceil((end * 4) / 3));
  const signature = getZkLoginSignature({
    inputs: {
      proofPoints: { a: ['1'], b: [['1']], c: ['1'] },
      issBase64Details: { value, indexMod4: from % 4 },
      headerBase64: '',
      addressSeed: String(seed),
    },
    maxEpoch: 1,
    userSignature: new Uint8Array(97),
  });
  for (const legacy of [true, false]) {
    const address = computeZkLoginAddressFromSeed(seed, issuer, legacy);
    expect(read(address, signature)).toEqual({ scheme: 'zklogin', issuer });
  }
});

test('any other bytes, of a known scheme or a newer one, show nothing', () => {
  const signature = fc.tuple(fc.nat(8), fc.uint8Array({ maxLength: 300 }));
  fc.assert(
    fc.property(signature, ([flag, body]) => {
      expect(signerOf(keypair(1).toSuiAddress(), [Uint8Array.of(flag, ...body)])).toEqual(UNKNOWN);
    }),
  );
});

test.each([
  ['0x0', true],
  ['0x2', true],
  ['0xdead', true],
  [`0x${'ab'.repeat(20)}`, false],
  [`0x00000000${'ab'.repeat(28)}`, false],
])('no key can have %s: %s', (address, expected) => {
  expect(isKeyless(normalizeSuiAddress(address))).toBe(expected);
});

describeShared('real signatures', () => {
  const real = () => sharedJson('data/signatures.json');

  test("each mainnet sender is read, the registry's admin as three signers of eight", () => {
    const deepbook = { scheme: 'multisig', members: 6, threshold: 3, fewestSigners: 3 };
    const weights = [2, 2, 2, 2, 2, 2, 1, 1];
    const registry = { scheme: 'multisig', members: 8, threshold: 6, weights, fewestSigners: 3 };
    const one = { scheme: 'single-key' };
    expect(real().mainnet.map((tx) => read(tx.sender, ...tx.signatures))).toMatchObject([
      ...[deepbook, registry, deepbook, one, one, one],
    ]);
  });

  test("a sponsor's signature says nothing of the sender", () => {
    const { sender, gasOwner, signatures } = real().mainnet.at(-1);
    expect(read(gasOwner, signatures[0])).toEqual({ scheme: 'single-key' });
    expect(read(sender, signatures[0])).toEqual(UNKNOWN);
  });

  test('a passkey and a Google login are read', () => {
    expect(real().sdkVectors.map((it) => read(it.address, it.signature))).toEqual([
      { scheme: 'passkey' },
      { scheme: 'zklogin', issuer: 'https://accounts.google.com' },
    ]);
  });
});
