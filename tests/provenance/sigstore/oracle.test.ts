import { sign } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createVerifier } from 'sigstore';
import { afterAll, expect, test } from 'vitest';
import { pinnedRoot } from '../../../src/services/tuf/public-root';
import { createTufRepository } from '../../localnet/tuf/repository';
import { serveTuf } from '../../localnet/tuf/server';
import { describeShared } from '../../support/shared';
import { adapted } from './builds';
import { conformanceCases, evidenceCases, slsaCases } from './corpus';
import { createOddSigner, ecKeys } from './odd-signer';

const cache = mkdtempSync(join(tmpdir(), 'sigstore-oracle-'));
afterAll(() => rmSync(cache, { recursive: true }));

/** The `sigstore` package takes its root only through TUF, so each is served on loopback. */
async function oracleAccepts({ bundle, root = pinnedRoot().trustedRoot, artifact, key }) {
  const repository = createTufRepository(root);
  const tufCachePath = mkdtempSync(join(cache, 'tuf-'));
  const tufRootPath = join(tufCachePath, 'root.json');
  writeFileSync(tufRootPath, repository.firstRoot.tufRoot);
  const server = await serveTuf(repository);
  const verifier = await createVerifier({
    tufMirrorURL: server.url,
    tufRootPath,
    tufCachePath,
    keySelector: key && (() => Buffer.from(key, 'base64')),
  }).finally(server.close);
  try {
    verifier.verify(JSON.parse(bundle), artifact && Buffer.from(artifact, 'base64'));
    return true;
  } catch {
    return false;
  }
}

const accepts = (promise) =>
  promise.then(
    (result) => !('problem' in result),
    () => false,
  );

/** Cases that must fail, and that the `sigstore` package accepts. */
const ORACLE_FAULTS = {
  'trust-root-tlog-missing-validity-start_fail': 'it reads a missing validity start as 1970',
};

describeShared('the sigstore package', () => {
  test.each([...slsaCases(), ...evidenceCases()])('agrees on $name', async (example) => {
    const ours = await accepts(adapted.check(example.bundle, example.root));
    expect(ours).toBe(await oracleAccepts(example));
  });

  const cases = conformanceCases();

  test.each(cases.filter(({ name }) => !ORACLE_FAULTS[name]))(
    'agrees on $name',
    async (example) => {
      expect(await accepts(adapted.checkAny(example))).toBe(await oracleAccepts(example));
    },
  );

  test.each(Object.entries(ORACLE_FAULTS))('is wrong on %s: %s', async (name) => {
    const example = cases.find((other) => other.name === name);
    expect(await oracleAccepts(example)).toBe(true);
    expect(await accepts(adapted.checkAny(example))).toBe(false);
  });
});

test.each([
  ['P-384', 'sha384'],
  ['P-521', 'sha512'],
])('we accept %s with %s, where the sigstore package tries only SHA-256', async (curve, hash) => {
  const { root, bundle } = await createOddSigner();
  const signer = ecKeys(curve);
  const signWith = (data) => sign(hash, data, signer.privateKey);
  const line = JSON.stringify(await bundle({ signer, signWith }));
  expect(await accepts(adapted.check(line, root))).toBe(true);
  expect(await oracleAccepts({ bundle: line, root })).toBe(false);
});

test('we do not judge a newer format, which the sigstore package reads as an old one', async () => {
  const { root, bundle } = await createOddSigner();
  const line = JSON.stringify(await bundle()).replace('v0.3+json', 'v0.4+json');
  expect(await adapted.check(line, root)).toMatchObject({ problem: 'unsupported' });
  expect(await oracleAccepts({ bundle: line, root })).toBe(true);
});
