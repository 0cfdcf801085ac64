import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pinnedTrust } from '../../../src/provenance/sigstore/pinned-root';
import { readStatement } from '../../../src/provenance/statement';
import { checkBuilder } from '../../../src/verify/checks/builder';
import { checkBundle } from '../../../src/verify/checks/bundle';
import { checkSignature } from '../../../src/verify/checks/signature';
import { checkSource } from '../../../src/verify/checks/source';
import { describeShared, sharedJson } from '../../support/shared';

const GENERATOR = 'https://github.com/slsa-framework/slsa-github-generator';
const WORKFLOW = '.github/workflows/generator_generic_slsa3.yml';
const REPOSITORY = 'https://github.com/acme/pool';
const COMMIT = 'ab'.repeat(20);
const IN_TOTO = 'application/vnd.in-toto+json';

function signed({
  signer = `${GENERATOR}/${WORKFLOW}@refs/tags/v2.1.0`,
  edit = () => {},
  ...certificate
} = {}) {
  const source = () => ({ uri: `git+${REPOSITORY}@refs/heads/a@b`, digest: { sha1: COMMIT } });
  const statement = {
    _type: 'https://in-toto.io/Statement/v0.1',
    predicateType: 'https://slsa.dev/provenance/v0.2',
    subject: [],
    predicate: {
      builder: { id: signer },
      buildType: `${GENERATOR}/generic@v1`,
      invocation: { configSource: source() },
      materials: [source()],
    },
  };
  edit(statement.predicate, statement);
  return {
    payloadType: IN_TOTO,
    payload: Buffer.from(JSON.stringify(statement)),
    attestation: {
      signer,
      issuer: 'https://token.actions.githubusercontent.com',
      runner: 'github-hosted',
      repository: REPOSITORY,
      commit: COMMIT,
      ...certificate,
    },
  };
}

describe('the builder', () => {
  test('may be a tagged release of the generator', () => {
    expect(checkBuilder(signed()).value.kind).toBe('generator');
  });

  test.for([
    ['a release candidate', { signer: `${GENERATOR}/${WORKFLOW}@refs/tags/v2.1.0-rc.1` }],
    [
      'a branch named like a tag',
      { signer: `${GENERATOR}/${WORKFLOW}@refs/heads/refs/tags/v2.1.0` },
    ],
    ['a fork', { signer: `${GENERATOR}-fork/${WORKFLOW}@refs/tags/v2.1.0` }],
    [
      'one that only ends alike',
      { signer: `https://example.test/${GENERATOR}/${WORKFLOW}@refs/tags/v2.1.0` },
    ],
    ['one with a line break after it', { signer: `${GENERATOR}/${WORKFLOW}@refs/tags/v2.1.0\n` }],
    ['of another issuer', { issuer: 'https://token.actions.githubusercontent.com.example.test' }],
    ['on a self-hosted runner', { runner: 'self-hosted' }],
    ['on an unnamed runner', { runner: null }],
    ['other than the statement says', { edit: (predicate) => (predicate.builder.id += '1') }],
    ['of an enterprise on another host', { issuer: 'https://token.actions.example.test/acme' }],
  ])('may not be %s', ([, options]) => {
    expect(checkBuilder(signed(options))).toMatchObject({ verdict: 'failed', reason: 'builder' });
  });

  test.for([
    ['another build type', (predicate) => (predicate.buildType = `${GENERATOR}/go@v1`)],
    [
      'a predicate that does not fit',
      (_, all) => (all.predicateType = 'https://slsa.dev/provenance/v1'),
    ],
  ])('is neither accepted nor accused for a statement with %s', ([, edit]) => {
    expect(checkBuilder(signed({ edit }))).toMatchObject({
      verdict: 'unavailable',
      reason: 'unsupported',
    });
  });

  test('a payload of another type is no statement, and no payload crashes the reader', () => {
    expect(readStatement('application/json', signed().payload)).toBeNull();
    const payloads = fc.oneof(
      fc.uint8Array(),
      fc.json().map((text) => Buffer.from(text)),
    );
    fc.assert(
      fc.property(payloads, (payload) => readStatement(IN_TOTO, payload) === null),
      { seed: 1 },
    );
  });
});

describe('the source', () => {
  function outcome(git, options) {
    const bundle = signed(options);
    const listed = git && { repository_url: REPOSITORY, path: '', tag: COMMIT, ...git };
    const result = checkSource(checkBuilder(bundle).value, bundle.attestation, listed);
    return result.reason ?? 'holds';
  }

  test.for([
    'https://github.com/ACME/Pool.git',
    'https://www.github.com/acme/pool/',
    'http://github.com/acme/pool.git/',
    'git@github.com:acme/pool.git',
    'ssh://git@github.com/acme/pool',
    ' github.com/acme/pool ',
    'https://github.com/acme/pool/tree/main/move',
    'https://github.com/acme/pool/blob/main/move/Move.toml',
    'https://github.com/acme/pool/move',
    'https://github.com/acme/pool.git#v1',
    'https://github.com/acme/pool@v1',
    'https://raw.githubusercontent.com/acme/pool/main/Move.toml',
    'https://github.com/acme',
    'https://github.com/orgs/acme/repositories',
    'https://acme.example',
    'acme/pool',
    'acme/pool/move',
    'n/a',
    'TODO: add it',
    '',
  ])('may be listed as "%s"', (repository_url) => {
    expect(outcome({ repository_url })).toBe('holds');
  });

  test.for([
    'https://github.com/acme/pool-v2',
    'https://github.com/acme/pool-v2/blob/main/Move.toml',
    'https://gitlab.com/acme/pool',
    'https://github.com.example.test/acme/pool',
    'https://github.com@example.test/acme/pool',
    'https://github.com/acme/pool/../../other/pool',
    'https://example.test/github.com/acme/pool',
  ])('may not be listed as %s', (repository_url) => {
    expect(outcome({ repository_url })).toBe('source');
  });

  test.for([
    ['v1.0.0', 'which is not a commit hash'],
    ['cd'.repeat(20), 'which is not the commit that was signed'],
    [COMMIT.toUpperCase(), 'The registry lists the same.'],
  ])('may be listed at %s, with a note', ([tag, note]) => {
    const bundle = signed();
    const git = { repository_url: REPOSITORY, path: '', tag };
    expect(checkSource(checkBuilder(bundle).value, bundle.attestation, git)).toEqual({
      value: null,
      detail: expect.stringContaining(note),
    });
  });

  test.for([
    ['another repository', { repository: 'https://github.com/other/pool' }],
    ['another commit', { commit: 'cd'.repeat(20) }],
    ['no commit', { commit: null }],
    ['a statement that names no source', { edit: (predicate) => delete predicate.invocation }],
    [
      'a statement with two sources',
      { edit: (predicate) => (predicate.materials[0].digest.sha1 = 'cd'.repeat(20)) },
    ],
  ])('fails for a certificate with %s, even with no listing', ([, options]) => {
    expect(outcome(null, options)).toBe('source');
  });
});

describeShared('a genuine GitHub attestation', () => {
  test.for([
    ['from an enterprise', 'custom-issuer'],
    ['of the build type of May 2024', 'reusable-workflow-attestation'],
  ])('%s is accepted', async ([, file]) => {
    const text = JSON.stringify(sharedJson('data/attestations', `${file}.sigstore.json`));
    const { value: bundle } = await checkSignature(checkBundle(text).value, await pinnedTrust());
    const { value: statement } = checkBuilder(bundle);
    expect(statement.subjects).toHaveLength(1);
    expect(checkSource(statement, bundle.attestation, null).value).toBeNull();
  });
});
