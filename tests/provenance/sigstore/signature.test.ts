import { constants, generateKeyPairSync, sign } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { describeShared } from '../../support/shared';
import { adapted, BUILDS } from './builds';
import { conformanceCase, slsaBundle } from './corpus';
import { createOddSigner, der, ecKeys, SIGNED_AT, spki, STATEMENT } from './odd-signer';

const odd = await createOddSigner();
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };

const SIGNERS = [
  ['P-256', ecKeys(), 'sha256', {}],
  ['P-384 with SHA-256', ecKeys('P-384'), 'sha256', {}],
  ['P-384 with SHA-384', ecKeys('P-384'), 'sha384', {}],
  ['P-521 with SHA-512', ecKeys('P-521'), 'sha512', {}],
  ['Ed25519', generateKeyPairSync('ed25519'), null, {}],
  ['RSA with PKCS#1 v1.5', rsa, 'sha256', {}],
  ['RSA with PSS', rsa, 'sha256', PSS],
];

const invalid = (detail) => ({ problem: 'invalid', detail: expect.stringMatching(detail) });

describe.each(BUILDS)('%s', (_, subject) => {
  const check = async (bundle, root = odd.root) =>
    subject.check(JSON.stringify(await bundle), root);
  const attestationOf = async (bundle) => (await check(bundle)).attestation;

  test.each(SIGNERS)('a signer may use %s, and must sign this statement', async (...row) => {
    const [, signer, hash, options] = row;
    const signWith = (data) => sign(hash, data, { key: signer.privateKey, ...options });
    expect(await check(odd.bundle({ signer, signWith }))).toMatchObject({ payload: STATEMENT });
    const other = odd.bundle({ signer, signWith: () => signWith(Buffer.from('other')) });
    expect(await check(other)).toEqual(invalid(/statement's signature/));
  });

  test('a certificate that another key issued in the name of the authority fails', async () => {
    const algorithm = { name: 'ECDSA', namedCurve: 'P-384' };
    const { privateKey } = await crypto.subtle.generateKey(algorithm, false, ['sign']);
    expect(await check(odd.bundle({ issuerKey: privateKey }))).toEqual(invalid(/chain/));
  });

  test.each(['none', 'forged'])('a certificate whose SCT is %s fails', async (sct) => {
    expect(await check(odd.bundle({ sct }))).toEqual(invalid(/SCT/));
  });

  test('a bundle with no log entry fails', async () => {
    expect(await check(odd.bundle({ times: [] }))).toMatchObject({ problem: 'invalid' });
  });

  test('a time that the log did not sign proves nothing', async () => {
    const bundle = await odd.bundle();
    delete bundle.verificationMaterial.tlogEntries[0].inclusionPromise;
    expect(await check(bundle)).toEqual(invalid(/time of signing/));
  });

  test('an entry logged after the certificate expired fails, even beside a good one', async () => {
    const times = [SIGNED_AT, '2026-01-01T00:00:01Z'];
    expect(await check(odd.bundle({ times }))).toEqual(invalid(/certificate/));
  });

  test('of several entries the earliest signed one is reported', async () => {
    const bundle = await odd.bundle({ times: ['2025-07-01', '2025-06-01', SIGNED_AT] });
    const [unsigned, , earliest] = bundle.verificationMaterial.tlogEntries;
    Object.assign(unsigned, { inclusionPromise: undefined, integratedTime: '1', logIndex: '1' });
    expect(await attestationOf(bundle)).toMatchObject({
      signedAt: SIGNED_AT,
      logEntry: { log: 'https://rekor.test', index: earliest.logIndex, url: null },
    });
  });

  test('a bundle that names a bare key fails', async () => {
    const bundle = await odd.bundle();
    Object.assign(bundle.verificationMaterial, { certificate: undefined, publicKey: { hint: '' } });
    expect(await check(bundle)).toEqual(invalid(/certificate/));
  });

  test('a new kind of log entry is no accusation, unless the log never vouched for it', async () => {
    const bundle = await odd.bundle({ kind: 'future' });
    expect(await check(bundle)).toMatchObject({ problem: 'unsupported' });
    const relabelled = await odd.bundle();
    relabelled.verificationMaterial.tlogEntries[0].kindVersion.kind = 'future';
    expect(await check(relabelled)).toMatchObject({ problem: 'invalid' });
  });

  test.each([
    ['tlogs', 'transparency log'],
    ['ctlogs', 'certificate log'],
  ])('a root whose %s are others may be out of date', async (part, named) => {
    const others = JSON.parse((await createOddSigner()).root)[part];
    const root = JSON.stringify({ ...JSON.parse(odd.root), [part]: others });
    const detail = expect.stringContaining(named);
    expect(await check(odd.bundle(), root)).toEqual({ problem: 'unknown-trust', detail });
  });

  test('extensions are read as they were signed, or not at all', async () => {
    const fields = [
      [1, Buffer.from('https://older.test')],
      [11, Buffer.from('github-hosted')],
      [12, der(0x0c, '\ufeffhttps://github.com/ö/r')],
      [13, der(0x0c, [0xff, 0xfe])],
      [14, Buffer.concat([der(0x0c, 'refs/a'), der(0x0c, 'refs/b')])],
      [18, der(0x04, 'workflow')],
    ];
    expect(await attestationOf(odd.bundle({ fields }))).toMatchObject({
      issuer: 'https://older.test',
      runner: null,
      repository: '\ufeffhttps://github.com/ö/r',
      commit: null,
      ref: null,
      workflow: null,
      run: null,
    });
  });

  test('a name with a high bit set does not pass for its ASCII twin', async () => {
    const name = Buffer.from('https://example.test/a');
    name[name.length - 1] |= 0x80;
    expect((await attestationOf(odd.bundle({ name }))).signer).toBe('');
  });

  test('a certificate that names two repositories fails', async () => {
    const fields = ['a', 'b'].map((name) => [12, der(0x0c, name)]);
    expect(await check(odd.bundle({ fields }))).toMatchObject({ problem: 'invalid' });
  });

  test('checks that run at once do not answer for each other', async () => {
    const good = await odd.bundle();
    const bad = { ...good, dsseEnvelope: { ...good.dsseEnvelope, payloadType: 'other' } };
    const results = await Promise.all([good, bad, bad, good, bad].map((bundle) => check(bundle)));
    expect(results.map((result) => 'payload' in result)).toEqual([true, false, false, true, false]);
  });
});

test('a curve that browsers lack is no accusation', async () => {
  const bundle = await odd.bundle({ signer: ecKeys('secp256k1') });
  const result = await adapted.check(JSON.stringify(bundle), odd.root);
  expect(result).toMatchObject({ problem: 'unsupported' });
});

test('a root may list a log with a key of a new kind', async () => {
  const root = JSON.parse(odd.root);
  const rawBytes = spki(generateKeyPairSync('ed448')).toString('base64');
  const publicKey = { ...root.tlogs[0].publicKey, rawBytes, keyDetails: 'OF_THE_FUTURE' };
  root.tlogs.push({ publicKey, logId: { keyId: 'AAAA' } });
  const result = await adapted.check(JSON.stringify(await odd.bundle()), JSON.stringify(root));
  expect(result).toMatchObject({ payload: STATEMENT });
});

describeShared('a real bundle', () => {
  test('gives who signed, from where and when', async () => {
    const repository = 'https://github.com/slsa-framework/example-package';
    const { attestation, payloadType } = await adapted.check(slsaBundle('generic-tag'));
    expect(payloadType).toBe('application/vnd.in-toto+json');
    expect(attestation).toEqual({
      signer:
        'https://github.com/slsa-framework/slsa-github-generator/.github/workflows/generator_generic_slsa3.yml@refs/tags/v2.1.0',
      issuer: 'https://token.actions.githubusercontent.com',
      runner: 'github-hosted',
      repository,
      commit: '4d329c75e7ec1725f7c9ce917a8799d408d06be3',
      ref: 'refs/tags/v14',
      workflow: `${repository}/.github/workflows/verifier-e2e.all.workflow_dispatch.main.all.slsa3.yml@refs/tags/v14`,
      trigger: 'push',
      repositoryId: '486325809',
      run: `${repository}/actions/runs/13530999509/attempts/1`,
      signedAt: '2025-02-25T21:12:17.000Z',
      logEntry: {
        log: 'https://rekor.sigstore.dev',
        index: '174298180',
        url: 'https://search.sigstore.dev/?logIndex=174298180',
      },
    });
  });

  test('from Rekor v2 gives the proven index and time, whatever it claims beside them', async () => {
    const { bundle, root } = conformanceCase('rekor2-dsse-happy-path');
    const edited = JSON.parse(bundle);
    const [entry] = edited.verificationMaterial.tlogEntries;
    Object.assign(entry, { logIndex: '7', integratedTime: '1000' });
    const { attestation } = await adapted.check(JSON.stringify(edited), root);
    expect(attestation).toEqual((await adapted.check(bundle, root)).attestation);
    expect(attestation.logEntry).toMatchObject({ index: entry.inclusionProof.logIndex, url: null });
  });
});
