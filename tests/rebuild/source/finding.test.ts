import { describe, expect, test } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { createLookup } from '../../../src/lookup/create-lookup';
import { parseTrust } from '../../../src/provenance/sigstore/trust';
import { readNamedBack } from '../../../src/rebuild/named-back';
import { markOf } from '../../../src/rebuild/report';
import { knownSource } from '../../../src/rebuild/source/choice';
import { createHttp } from '../../../src/services/http';
import { fullId } from '../../../src/sui/ids';
import { KNOWN_PACKAGES } from '../../../src/sui/known-packages';
import { counterSource, packageFiles } from '../../localnet/build/sources';
import { API, under } from '../../localnet/github/github';
import { publishedToml } from '../projects';
import { published, useWorkshop } from '../workshop';

const { net, github, run, host } = useWorkshop();
const MAINNET = { network: 'mainnet', chainId: '35834a8a' };
const counter = (step: number) => packageFiles(counterSource('counter', step));
const record = (id: string, original = id) => ({
  'Published.toml': publishedToml('mainnet', MAINNET.chainId, id, original),
});

describe('a repository with no folder or commit named', () => {
  test('is built from the folder and the commit that recorded the ID', async () => {
    const stored = await published();
    const [first, later] = [fullId('f1'), fullId('f3')];
    const twin = under('testnet/counter', { ...counter(9), ...record('0xe1') });
    const at = (step: number, id: string) => ({
      ...twin,
      ...under('mainnet/counter', { ...counter(step), ...record(id, first) }),
    });
    const { repository } = host(at(7, first));
    const commit = repository.commit(at(1, stored.id));
    repository.commit(at(2, stored.id));
    repository.commit(at(3, later));
    const source = { origin: 'user', url: repository.url };
    const report = await run(stored, source, { ...MAINNET, originalId: first });
    expect(report).toMatchObject({
      outcome: 'reproduced',
      source: { commit, path: 'mainnet/counter', recordedIn: 'mainnet/counter/Published.toml' },
    });
    expect(markOf(report)).toMatchObject({ commit });
  });

  test('is not accused for a commit that we chose', async () => {
    const { url } = host(counter(2)).source;
    const report = await run(await published(), { origin: 'user', url }, MAINNET);
    expect([report.outcome, report.doubts![0]]).toEqual(['inconclusive', { kind: 'commit' }]);
  });
});

describe('the well-known packages', () => {
  test("are offered from their owner's folder, for any version", () => {
    const { originalId } = KNOWN_PACKAGES.find(({ title }) => title === 'DeepBook')!;
    expect(knownSource({ originalId })).toEqual({
      origin: 'known',
      url: 'https://github.com/MystenLabs/deepbookv3',
      revision: '',
      path: 'packages/deepbook',
    });
    expect(knownSource({ originalId: fullId('abc') })).toBeNull();
  });

  test('each have a full ID and a title of their own', () => {
    for (const { originalId } of KNOWN_PACKAGES) expect(originalId).toMatch(/^0x[0-9a-f]{64}$/);
    for (const field of ['originalId', 'title']) {
      expect(new Set(KNOWN_PACKAGES.map((it) => it[field])).size).toBe(KNOWN_PACKAGES.length);
    }
  });
});

describe('whether a listed repository names the package back', () => {
  const lookup = () =>
    createLookup({
      network: net.network,
      http: createHttp(),
      github: github.client(),
      store: memoryStore(),
      trust: { current: async () => parseTrust(net.trustedRoot, 'custom'), refresh: null },
      lifetimeMs: 60_000,
      verifier: 'test',
    });
  let count = 0;
  async function listed(files: (id: string) => object, options = {}) {
    const label = `back${count++}`;
    const release = await net.world.publish(counterSource(label));
    net.world.register(release, `@back/${label}`, { defaultName: true });
    const { repository } = host({ 'README.md': '' });
    const tag = repository.commit(files(release.id), options);
    net.world.setGitInfo(`@back/${label}`, 1, { repository: repository.url, path: 'move', tag });
    const evidence = await lookup().evidence(release.id);
    github.reset();
    const reading = { github: github.client(), store: memoryStore(), chainId: null, notBefore: 0 };
    return () => readNamedBack(evidence, reading);
  }
  const naming = (id: string) => packageFiles(counterSource(), { id, originalId: id });

  test('is told from the listed folder with no API call', async () => {
    const read = await listed((id) => under('move', naming(id)));
    expect(await read()).toMatchObject({
      status: 'named',
      detail: "move/Move.toml on the default branch names this package's ID.",
    });
    expect(github.callsTo(API)).toEqual([]);
  });

  test('is told from another folder, where the package has moved', async () => {
    const read = await listed((id) => ({ ...under('a', counter(1)), ...under('b', naming(id)) }));
    expect(await read()).toMatchObject({ status: 'named', detail: expect.stringMatching(/^b\//) });
  });

  test("is not believed of a fork's commit, or of a comment", async () => {
    const fork = await listed((id) => under('move', naming(id)), { branch: null });
    const comment = await listed((id) => ({
      'move/Move.toml': `${counter(1)['Move.toml']}# ${id}`,
    }));
    expect([(await fork())!.status, (await comment())!.status]).toEqual(['not-named', 'not-named']);
  });

  test("goes by the sender only in the package's own folder, wherever the listing points", async () => {
    const { snapshot } = await net.world.publish(counterSource());
    const config = { 'mvr.config.json': snapshot.files['mvr.config.json'] };
    const other = { 'Move.toml': counter(1)['Move.toml'], 'sources/other.move': '' };
    const own = await listed(() => under('move', { ...counter(1), ...config }));
    const vendored = await listed(() => ({
      ...under('app', counter(1)),
      ...under('move', { ...other, ...config }),
    }));
    expect([(await own())!.status, (await vendored())!.status]).toEqual(['named', 'not-named']);
  });

  test('is not known while GitHub limits requests', async () => {
    const read = await listed(() => ({ 'README.md': 'later' }));
    github.state.remaining.anonymous = 0;
    expect(await read()).toMatchObject({
      status: 'unknown',
      detail: expect.stringMatching(/Try again/),
    });
  });
});
