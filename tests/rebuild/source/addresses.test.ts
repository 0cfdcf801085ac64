import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { publishedSource } from '../../../src/rebuild/source/choice';
import { parseGithubUrl } from '../../../src/rebuild/source/github-url';
import { joinPath } from '../../../src/rebuild/source/paths';

const SEEDED = { seed: 6, numRuns: 500 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((chosen) => chosen.join(''));

test.each([
  [' https://github.com/Org/a.b.git/ ', []],
  ['git@github.com:Org/a.b.git', []],
  ['www.GitHub.com/Org/a.b?tab=readme#top', []],
  ['https://github.com/Org/a.b/tree/v1/my%20move', ['v1', 'my move']],
  ['https://github.com/Org/a.b/blob/v1/move/Move.toml', ['v1', 'move']],
  ['https://github.com/Org/a.b/commit/abc1234', ['abc1234']],
  ['https://github.com/Org/a.b/releases/tag/v1', ['v1']],
])('%s is read as people paste it', (text, rest) => {
  expect(parseGithubUrl(text)).toEqual({ repository: 'Org/a.b', rest });
});

test.each([
  'https://github.com.example/a/b',
  'https://github.com@example.com/a/b',
  'https://example.com/github.com/a/b',
  'https://github.com/a',
  'https://github.com/a/..',
  'https://github.com/MystenLabs/sui/../../a/b',
  'https://github.com/MystenLabs/sui/tree/%2e%2e/x',
  'https://github.com/a/b/pull/1',
  'https://github.com/a/b/tree/%ff',
])('%s is no repository', (text) => expect(parseGithubUrl(text)).toBeNull());

test('an address that is accepted leads a browser to the same repository', () => {
  const tail = textOf('/', 'a', 'b', '.', '..', '%2e', '%2f', '\\', '@', '?', '#', '/tree/');
  fc.assert(
    fc.property(tail, (text) => {
      const address = `https://github.com/a/b${text}`;
      const repository = parseGithubUrl(address)?.repository;
      const visited = new URL(address).pathname.split('/').slice(1, 3).join('/');
      expect([undefined, visited]).toContain(repository);
    }),
    SEEDED,
  );
});

test('a joined path is plain, or is refused', () => {
  const path = textOf('/', '\\', '.', '..', 'a', '../');
  fc.assert(
    fc.property(path, (relative) => {
      expect(joinPath('x/y', relative) ?? '').not.toMatch(/\\|\/\/|^\/|\/$|(^|\/)\.\.?(\/|$)/);
    }),
    SEEDED,
  );
  expect([joinPath('a/b', '..\\c/./d/'), joinPath('a', '../../a')]).toEqual(['a/c/d', null]);
});

test('only a verified package is rebuilt from its signed commit', () => {
  const attestation = { repository: 'https://github.com/signed/a', commit: 'c'.repeat(40) };
  const listing = { git: { repository: 'https://github.com/listed/a', tag: 'v1', path: 'move' } };
  expect(publishedSource({ verdict: 'verified', attestation, listing })).toEqual({
    origin: 'attestation',
    url: attestation.repository,
    revision: attestation.commit,
    path: 'move',
  });
  expect(publishedSource({ verdict: 'failed', attestation, listing })).toMatchObject({
    origin: 'registry',
    url: listing.git.repository,
  });
  expect(publishedSource({ verdict: 'failed', attestation, listing: null })).toBeNull();
});
