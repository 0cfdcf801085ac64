import { describe, expect, test } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { API, RAW, TOKEN, under } from '../../localnet/github/github';
import { COUNTER, manifest, published, useWorkshop } from '../workshop';

const { net, github, run, host } = useWorkshop();
const CODE = COUNTER['sources/counter.move'];

describe('finding the source', () => {
  test.each([
    ['a branch', { branch: 'release/1.x' }, 'release/1.x'],
    ['a tag', { tag: 'v2' }, 'v2'],
    ['an annotated tag', { annotatedTag: 'v2' }, 'v2'],
    ['a whole ref', { tag: 'v2' }, 'refs/tags/v2'],
  ])('%s is resolved to its commit, and both are shown', async (_, options, revision) => {
    const { source, commit } = host(COUNTER, options);
    const report = await run(await published(), { ...source, revision });
    expect(report).toMatchObject({ outcome: 'reproduced', source: { ref: revision, commit } });
    expect(report.warnings).toEqual([]);
  });

  test.each(['', '.git', '/tree/release/1.x/a b/move', '/blob/main/a%20b/move/Move.toml'])(
    'a pasted address that ends in "%s" finds the package',
    async (end) => {
      const { repository, commit } = host(under('a b/move', COUNTER));
      repository.refs.set('heads/release/1.x', { type: 'commit', sha: commit });
      const report = await run(await published(), { origin: 'user', url: repository.url + end });
      expect(report).toMatchObject({ outcome: 'reproduced', source: { commit, path: 'a b/move' } });
    },
  );

  test('with no folder named, the package with the same modules is taken', async () => {
    const other = { 'Move.toml': manifest(), 'sources/other.move': '' };
    const { source } = host({ ...under('a', other), ...under('b/c', COUNTER) });
    expect((await run(await published(), source)).source!.path).toBe('b/c');
    const twins = host({ ...under('a', COUNTER), ...under('b', COUNTER) }).source;
    expect((await run(await published(), twins)).failure!.detail).toMatch(
      /several packages \(a, b\)/,
    );
  });

  test('links within the repository are followed, and lines link to the real file', async () => {
    const files = {
      'Move.toml': { link: 'real.toml' },
      'real.toml': manifest(),
      sources: { link: 'src' },
    };
    const report = await run(await published(), host({ ...files, 'src/c.move': CODE }).source);
    expect(report.outcome).toBe('reproduced');
    expect(report.functions[0].file).toBe('src/c.move');
  });

  test('a link to its own folder ends', async () => {
    const { source } = host({ ...COUNTER, 'sources/a': { link: '.' }, 'sources/b': { link: '.' } });
    expect((await run(await published(), source)).failure!.detail).toMatch(/nests without end/);
  });

  test('a tree that GitHub truncates is read folder by folder', async () => {
    const noise = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`docs/${n}/index.md`, '']));
    github.state.treeLimit = 6;
    expect((await run(await published(), host({ ...COUNTER, ...noise }).source)).outcome).toBe(
      'reproduced',
    );
  });

  test.each([
    [
      'an empty repository',
      () => ({ url: github.repository('a/empty').url, revision: 'v1' }),
      'empty-repository',
      /is empty/,
    ],
    [
      'an empty repository and a hash',
      () => ({ url: github.repository('a/empty').url, revision: 'a'.repeat(40) }),
      'empty-repository',
      /is empty/,
    ],
    [
      'no such repository',
      () => ({ url: 'https://github.com/a/gone' }),
      'not-found',
      /no repository a\/gone, or it is private/,
    ],
    [
      'no such tag',
      () => ({ ...host(COUNTER).source, revision: 'v9' }),
      'not-found',
      /no branch, tag or commit "v9"/,
    ],
    [
      'no such commit',
      () => ({ ...host(COUNTER).source, revision: 'a'.repeat(40) }),
      'not-found',
      /no branch, tag or commit "a{40}"/,
    ],
    [
      'no such folder',
      () => ({ ...host(COUNTER).source, path: 'move' }),
      'not-found',
      /no Move.toml in move of/,
    ],
    ['no Move package', () => host({ 'README.md': '' }).source, 'not-found', /no Move.toml/],
    [
      'another host',
      () => ({ url: 'https://github.com.example/a/b' }),
      'unsupported',
      /not a repository on github.com/,
    ],
  ])('%s could not be built, and says why', async (_, source, cause, detail) => {
    expect(await run(await published(), source())).toMatchObject({
      outcome: 'could-not-build',
      failure: { cause, detail: expect.stringMatching(detail) },
    });
  });
});

describe('what is asked of GitHub', () => {
  test('a package takes three API calls, and the same commit again takes no request', async () => {
    const { source, commit } = host(COUNTER);
    const store = memoryStore();
    await run(await published(), source, { store });
    expect(github.callsTo(API)).toHaveLength(3);
    github.reset();
    const signed = { ...source, origin: 'attestation', revision: commit };
    expect((await run(await published(), signed, { store })).outcome).toBe('reproduced');
    expect(github.state.calls).toEqual([]);
  });

  test('a branch that has moved is built as it is now', async () => {
    const { source, repository } = host(COUNTER);
    const store = memoryStore();
    await run(await published(), { ...source, revision: 'main' }, { store });
    repository.commit({ ...COUNTER, 'sources/counter.move': CODE.replace('u64 = 1', 'u64 = 2') });
    const report = await run(await published(), { ...source, revision: 'main' }, { store });
    expect(report.outcome).toBe('differs');
  });

  test.each([403, 429])('a rate limit of status %i says when to try again', async (status) => {
    Object.assign(github.state, { limitStatus: status, remaining: { anonymous: 2 } });
    const { outcome, failure } = await run(await published(), host(COUNTER).source);
    const retryAt = new Date(github.state.reset * 1000).toISOString();
    expect([outcome, failure]).toMatchObject([
      'could-not-build',
      { cause: 'rate-limited', retryAt },
    ]);
  });

  test('the token goes to the API alone, and opens a private repository', async () => {
    const { source, repository } = host(COUNTER);
    repository.private = true;
    const report = await run(await published(), source, { token: TOKEN });
    expect(report.outcome).toBe('reproduced');
    expect(github.callsTo(API).every(({ authorization }) => authorization)).toBe(true);
    expect(github.callsTo(RAW).some(({ authorization }) => authorization)).toBe(false);
    expect(JSON.stringify(report)).not.toContain(TOKEN);
  });

  test('a token with a stray character is neither sent nor quoted', async () => {
    const { failure } = await run(await published(), host(COUNTER).source, { token: 'ghp_a\nb' });
    expect(failure!.cause).toBe('access');
    expect(failure!.detail).not.toContain('ghp_a');
    expect(github.state.calls).toEqual([]);
  });

  test('a token that GitHub refuses is named as the cause', async () => {
    const { failure } = await run(await published(), host(COUNTER).source, { token: 'old' });
    expect(failure).toMatchObject({ cause: 'access', detail: 'GitHub does not accept the token.' });
  });

  test.each(['html', 'cut', 'server-error', 'offline'])(
    'a file that meets the fault %s is never built from, and one such fault is overcome',
    async (kind) => {
      const { source, repository, commit } = host(COUNTER);
      const operation = `/${RAW}/${repository.name}/${commit}/sources/counter.move`;
      const lasting = net.faults.add(kind, { service: 'site', operation });
      expect((await run(await published(), source)).failure!.cause).toBe('network');
      lasting.clear();
      net.faults.add(kind, { service: 'site', operation, times: 1 });
      expect((await run(await published(), source)).outcome).toBe('reproduced');
    },
  );

  test.each([
    ['5,000 files', 5001, () => ''],
    ['50 MB', 51, () => ' '.repeat(2 ** 20)],
  ])(
    'a source of over %s is refused before any of it is downloaded',
    async (limit, count, text) => {
      const files = Array.from({ length: count }, (_, index) => [`sources/${index}.move`, text()]);
      const { source } = host({ ...COUNTER, ...Object.fromEntries(files) });
      const { failure } = await run(await published(), source);
      expect(failure).toMatchObject({ cause: 'too-large', detail: expect.stringContaining(limit) });
      expect(github.callsTo(RAW).filter(({ path }) => path.endsWith('.move'))).toEqual([]);
    },
  );
});
