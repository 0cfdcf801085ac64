import { describe, expect, test } from 'vitest';
import { memoryStore } from '../../src/lookup/cache/store';
import { loadCompiler } from '../../src/rebuild/build/compiler';
import { GENERATIONS } from '../../src/rebuild/build/generations';
import { API, FRAMEWORK_FILES, RAW } from '../localnet/github/github';
import { app, library, recordedCompiler, storedApp } from './projects';
import { gitSource, loadWasm, manifest, published, useWorkshop } from './workshop';

const { github, run, host } = useWorkshop();
const SUI = 'https://github.com/MystenLabs/sui';
const FOLDER = 'crates/sui-framework/packages/sui-framework';

const framework = (step: number) => ({
  ...FRAMEWORK_FILES,
  [`${FOLDER}/sources/steps.move`]: `module sui::steps; public macro fun step(): u64 { ${step} }`,
});
const code = (body: string) => ({
  'sources/a.move': `module counter::a;\npublic fun f(x: u64): u64 { ${body} }\npublic fun g() {}`,
});
const project = (body: string, revision: string, compiler?: string) => ({
  ...code(body),
  'Move.toml': manifest({ dependencies: `Sui = ${gitSource(SUI, FOLDER, revision)}` }),
  ...(compiler && { 'Move.lock': recordedCompiler(compiler) }),
});
const stored = (body = 'x + 5') => published({ 'Move.toml': manifest(), ...code(body) });
const WITH_MACRO = 'x + sui::steps::step!()';

describe('a framework branch that has moved on', () => {
  test("gives way to the recorded compiler's release, which is fetched only once", async () => {
    const sui = github.repository(SUI);
    sui.commit(framework(4), { tag: 'mainnet-v1.66.1' });
    sui.commit(framework(5), { tag: 'mainnet-v1.66.2' });
    sui.commit(framework(6), { branch: 'framework/mainnet' });
    const store = memoryStore();
    const files = project(WITH_MACRO, 'framework/mainnet', '1.66.0');
    expect(await run(await stored(), host(files).source, { store })).toMatchObject({
      outcome: 'reproduced',
      warnings: [],
      framework: { revision: 'mainnet-v1.66.2', chosenBy: 'release' },
    });

    github.reset();
    expect((await run(await stored(), host(files).source, { store })).outcome).toBe('reproduced');
    expect(github.state.calls.filter(({ path }) => path.includes('MystenLabs'))).toEqual([]);
  });

  test('is taken as it was when the package was published', async () => {
    const sui = github.repository(SUI);
    const branch = 'framework/testnet';
    const then = sui.commit(framework(5), { branch, time: '2025-03-01T00:00:00Z' });
    sui.commit(framework(6), { branch, parent: then, time: '2025-05-01T00:00:00Z' });
    const files = project(WITH_MACRO, branch);
    const byNode = run(await stored(), host(files).source, { publishedAt: '2025-04-01T00:00:00Z' });
    const byCommit = run(await stored(), host(files, { time: '2025-04-01T00:00:00Z' }).source);
    for (const report of [await byNode, await byCommit]) {
      expect(report).toMatchObject({ outcome: 'reproduced', framework: { chosenBy: 'time' } });
      expect(report.dependencies[0].commit).toBe(then);
    }
  });
});

test("a dependency's branch is taken as it was, too", async () => {
  const { repository, commit } = host(library(), { time: '2025-03-01T00:00:00Z' });
  repository.commit(library({ step: 2 }), { time: '2025-05-01T00:00:00Z' });
  const { source } = host(app(`lib = ${gitSource(repository.url, '', 'main')}`));
  const report = await run(await storedApp(), source, { publishedAt: '2025-04-01T00:00:00Z' });
  expect([report.outcome, report.dependencies[0].commit]).toEqual(['reproduced', commit]);
});

test('a compiler that has panicked compiles the next source', async () => {
  const compiler = await loadCompiler(GENERATIONS.at(-1)!, loadWasm);
  const compile = (text: string) =>
    compiler.compile(
      { 'Move.toml': manifest().replace('2024', '2024.beta'), 'sources/a.move': text },
      [],
      false,
    );
  const nested = `module counter::a { fun f(): u8 { ${'('.repeat(1e5)}1${')'.repeat(1e5)} } }`;
  await expect(compile(nested)).rejects.toThrow('crashed');
  expect(await compile('module counter::a {}')).toHaveLength(1);
});

describe('other bytes', () => {
  const pinned = () => github.repository(SUI).commit(framework(5));
  const kinds = ({ doubts }) => doubts.map(({ kind }) => kind);

  test('differ where the compiler is the recorded one and the framework is pinned', async () => {
    const report = await run(await stored(), host(project('x * 5', pinned(), '1.71.0')).source);
    expect(report).toMatchObject({ outcome: 'differs', doubts: [] });
  });

  test.each([
    ['compiler', () => project('x * 5', pinned(), '1.66.0')],
    ['framework', () => project('x * 5', 'main', '1.71.0')],
  ])(
    'are inconclusive where the %s had to be guessed, and name the function',
    async (kind, files) => {
      const report = await run(await stored(), host(files()).source);
      expect([report.outcome, kinds(report)]).toEqual(['inconclusive', [kind]]);
      expect(report.differences!.modules).toMatchObject([{ functions: [{ name: 'f' }] }]);
    },
  );

  test('differ in spite of a guess where a function is missing', async () => {
    const files = project('x + 5', pinned());
    files['sources/a.move'] = files['sources/a.move'].replace('public fun g() {}', '');
    const report = await run(await stored(), host(files).source);
    expect([report.outcome, kinds(report)]).toEqual(['differs', ['compiler']]);
  });

  test('are inconclusive where only the lines in abort codes moved', async () => {
    const files = project('\n assert!(x > 0); x', pinned(), '1.71.1');
    expect(await run(await stored('assert!(x > 0); x'), host(files).source)).toMatchObject({
      outcome: 'inconclusive',
      doubts: [{ kind: 'abort-lines', names: ['a::f'] }],
    });
  });
});

test('a rebuild that meets the rate limit again and again asks for nothing twice, and gets there', async () => {
  const { source } = host(app(`lib = ${gitSource(host(library()).source.url, '', 'main')}`));
  const [store, asked, outcomes] = [memoryStore(), [], []];
  while (outcomes.length < 10 && outcomes.at(-1) !== 'reproduced') {
    github.reset();
    github.state.remaining.anonymous = 2;
    const { outcome, failure } = await run(await storedApp(), source, { store });
    outcomes.push(failure?.retryAt ? failure.cause : outcome);
    asked.push(...github.callsTo(API).slice(0, 2), ...github.callsTo(RAW));
  }
  expect(outcomes).toEqual(['rate-limited', 'rate-limited', 'reproduced']);
  expect(new Set(asked.map(({ path }) => path)).size).toBe(asked.length);
});
