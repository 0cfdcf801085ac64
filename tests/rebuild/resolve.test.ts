import { describe, expect, test } from 'vitest';
import { markOf } from '../../src/rebuild/report';
import { fullId } from '../../src/sui/ids';
import { counterSource } from '../localnet/build/sources';
import { under } from '../localnet/github/github';
import {
  APP,
  app,
  library,
  libraryCode,
  link,
  lockV3,
  newManifest,
  publishedToml,
  storedApp,
} from './projects';
import { gitSource, manifest, published, useWorkshop } from './workshop';

const { net, run, host } = useWorkshop();
const MAINNET = { network: 'mainnet', chainId: '35834a8a' };
const REPRODUCED = { outcome: 'reproduced', linkage: [], warnings: [] };
const GONE = gitSource('https://github.com/a/gone', '', 'v1');

const hosted = (files) => gitSource(host(files).source.url, '', 'v1');
const build = async (files, stored?, path = '') =>
  run(stored ?? (await storedApp()), { ...host(files).source, path }, MAINNET);

const middle = (dependencies: string) => ({
  'Move.toml': manifest({ name: 'mid', address: '0xb1', dependencies }),
  'sources/mid.move': 'module mid::mid;',
});

describe('a registry name', () => {
  test.each([
    ['spelt otherwise', 'tidelib', 'TideLib'],
    ['of no likeness', 'maths', 'TideLib'],
  ])('is found in a version 3 lock under a package name %s', async (_, written, name) => {
    const report = await build({
      ...app(`${written} = { r.mvr = "@tide/lib" }`),
      'Move.lock': lockV3([name], [[name, hosted(library({ name }))]]),
    });
    expect(report).toMatchObject(REPRODUCED);
  });

  test("of a dependency is found in the root's lock, else in that dependency's own", async () => {
    const pin = ['TideLib', hosted(library({ name: 'TideLib' }))];
    const mid = under('mid', middle('maths = { r.mvr = "@tide/lib" }'));
    const files = { ...app('mid = { local = "mid" }'), ...mid };
    const inRoot = lockV3(['mid'], [['mid', '{ local = "mid" }', ['TideLib']], pin]);
    expect(await build({ ...files, 'Move.lock': inRoot })).toMatchObject(REPRODUCED);
    const own = lockV3(['TideLib'], [pin]);
    expect(await build({ ...files, 'mid/Move.lock': own })).toMatchObject(REPRODUCED);
  });

  test('follows a local pin in a version 4 lock', async () => {
    const files = {
      ...under('app', {
        ...APP,
        'Move.toml': newManifest('counter', '[dependencies]\nlib = { r.mvr = "@tide/lib" }'),
        'Move.lock':
          '[move]\nversion = 4\n[pinned.mainnet.counter]\nsource = { root = true }\ndeps = { lib = "lib_1" }\n' +
          '[pinned.mainnet.lib_1]\nsource = { local = "../lib" }\ndeps = {}\n',
      }),
      ...under('lib', library()),
    };
    expect(await build(files, null, 'app')).toMatchObject(REPRODUCED);
  });

  test('that the root overrides is not asked for', async () => {
    const override = hosted(library({ name: 'TideLib' })).replace(' }', ', override = true }');
    const report = await build({
      ...app(`mid = { local = "mid" }\nTideLib = ${override}`),
      ...under('mid', middle('tide_lib = { r.mvr = "@nobody/lib" }')),
    });
    expect(report).toMatchObject(REPRODUCED);
  });

  test('that no lock pins is built from the source of the version that the package links', async () => {
    const first = await net.world.publish(counterSource('listed', 1));
    net.world.register(first, '@tide/listed');
    const second = await net.world.upgrade(first, counterSource('listed', 2));
    await net.world.upgrade(second, counterSource('listed', 3));
    const stored = await storedApp(link(first.id, second.id, 2));
    const files = app('lib = { r.mvr = "@tide/listed" }');
    expect((await build(files, stored)).failure!.detail).toMatch(/no source for its version 2/);

    for (const version of [1, 2, 3]) {
      const code = library({ address: first.id, id: second.id, step: version === 2 ? 1 : 7 });
      const { url } = host(code).source;
      net.world.setGitInfo('@tide/listed', version, { repository: url, path: '', tag: 'v1' });
    }
    expect(await build(files, stored)).toMatchObject(REPRODUCED);
  });
});

describe('a manifest of the newer kind', () => {
  const newLibrary = (records: string, name = 'lib') =>
    under('lib', {
      'Move.toml': newManifest(name),
      'Published.toml': records,
      'sources/lib.move': libraryCode().replace('module lib', `module ${name}`),
    });
  const needing = (rest: string) => ({ ...APP, 'Move.toml': newManifest('counter', rest) });
  const LOCAL = '[dependencies]\nlib = { local = "lib" }\n';
  const ON_TESTNET = publishedToml('testnet', '4c78adac', '0xe1');

  test("goes by the chain's ID, whatever the environment is called", async () => {
    const report = await build({
      ...needing(`${LOCAL}[environments]\nmainnet_beta = "35834a8a"`),
      ...newLibrary(ON_TESTNET + publishedToml('mainnet_beta', '35834a8a', '0xa1')),
    });
    expect(report).toMatchObject(REPRODUCED);
  });

  test('takes the replacements of the environment that records this package', async () => {
    const stored = await storedApp();
    const report = await build({
      ...needing(
        `[dependencies]\nlib = ${GONE}\n[environments]\nbeta = "35834a8a"\n` +
          '[dep-replacements.beta]\nlib = { local = "lib", use-environment = "mainnet" }',
      ),
      'Published.toml':
        publishedToml('mainnet', '35834a8a', '0xf1') + publishedToml('beta', '35834a8a', stored.id),
      ...newLibrary(publishedToml('mainnet', '35834a8a', '0xa1')),
    });
    expect(report).toMatchObject(REPRODUCED);
  });

  test('knows a dependency by the name that `rename-from` gives it', async () => {
    const report = await build({
      ...needing('[dependencies]\nlib = { local = "lib", rename-from = "maths" }'),
      ...newLibrary(publishedToml('mainnet', '35834a8a', '0xa1'), 'maths'),
    });
    expect(report).toMatchObject(REPRODUCED);
  });

  test('does not follow a pin that the manifest has moved away from', async () => {
    const report = await build({
      ...needing(`[dependencies]\nlib = ${hosted(library())}`),
      'Move.lock':
        '[pinned.mainnet.counter]\nsource = { root = true }\ndeps = { lib = "lib" }\n' +
        `[pinned.mainnet.lib]\nsource = ${GONE}\n`,
    });
    expect(report).toMatchObject(REPRODUCED);
  });

  test('lets an override replace another version of the same ID', async () => {
    const report = await build({
      ...needing(
        '[dependencies]\nmid = { local = "mid" }\nlib = { local = "lib", override = true }',
      ),
      ...under('mid', middle(`Old = ${hosted(library({ name: 'Old', step: 9 }))}`)),
      ...newLibrary(publishedToml('mainnet', '35834a8a', '0xa1')),
    });
    expect(report).toMatchObject(REPRODUCED);
    expect(report.dependencies.map(({ name }) => name)).not.toContain('Old');
  });
});

describe('a dependency that records no address', () => {
  const unpublished = library({ address: '0x0' });

  test('is placed where the chain links it, and the mark says that the source does not pin it', async () => {
    const report = await build({ ...app('lib = { local = "lib" }'), ...under('lib', unpublished) });
    expect(report.linkage).toMatchObject([{ dependency: 'lib', inSource: null }]);
    expect(markOf(report)).toMatchObject({ otherDependencies: true });
  });

  const together = () =>
    published({
      'Move.toml': `${manifest()}lib = "0x0"`,
      ...APP,
      'sources/lib.move': libraryCode(),
    });

  test('is built into a package that was published with it', async () => {
    const files = { ...app('lib = { local = "lib" }'), ...under('lib', unpublished) };
    const report = await build(files, await together());
    expect(report).toMatchObject(REPRODUCED);
    expect(report.dependencies[0]).toMatchObject({ name: 'lib', bundled: true });
    expect(report.functions.map(({ file }) => file)).toContain('lib/sources/lib.move');
  });

  test('from another repository then earns no mark', async () => {
    const report = await build(app(`lib = ${hosted(unpublished)}`), await together());
    expect(report.outcome).toBe('reproduced');
    expect(report.warnings).toEqual([{ kind: 'outside-modules', dependency: 'lib' }]);
  });
});

test('the mark says so where the chain links another version than the source pins', async () => {
  const files = app(`lib = ${hosted(library())}`);
  expect(markOf(await build(files))).not.toHaveProperty('otherDependencies');
  const later = await storedApp(link(fullId('a1'), fullId('a2'), 2));
  expect(markOf(await build(files, later))).toMatchObject({ otherDependencies: true });
});

test.each([
  [
    'whose pinned commit is gone',
    () => app(`lib = ${gitSource(host(library()).source.url, '', 'd'.repeat(40))}`),
    /dependency lib is gone.*no branch, tag or commit "d{40}"/,
  ],
  ['whose repository is gone', () => app(`lib = ${GONE}`), /lib is gone.*no repository a\/gone/],
  ['that is only on chain', () => app('lib = { on-chain = true }'), /not a git, local, system/],
  [
    'that leads back to the package',
    () => ({
      ...app('mid = { local = "mid" }'),
      ...under('mid', middle('counter = { local = ".." }')),
    }),
    /depends on itself/,
  ],
])('a dependency %s is named as the cause', async (_, files, cause) => {
  expect((await build(files())).failure!.detail).toMatch(cause);
});
