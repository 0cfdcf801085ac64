import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { BUILD } from '../localnet/browser/launch';
import { counterSource, FRAMEWORK, packageFiles } from '../localnet/build/sources';
import { API, RAW, TOKEN, under } from '../localnet/github/github';
import { useLocalnet } from '../localnet/suite';
import { CLI, runCli, localFlags } from './harness/command-line';

const net = useLocalnet();
const scratch = mkdtempSync(join(tmpdir(), 'rebuild-'));
const fresh = () => mkdtempSync(join(scratch, 'case-'));
const evidence = join(scratch, 'counter.evidence.json');
let github;
let counter;
let local: string[];

beforeAll(async () => {
  github = net.github;
  const root = join(scratch, 'root.json');
  writeFileSync(root, net.trustedRoot);
  local = [...localFlags(net), `--trusted-root=${root}`];
  vi.stubEnv('STAND_IN_BASE', github.base);
  for (const name of ['GITHUB_TOKEN', 'GH_TOKEN']) vi.stubEnv(name, '');
  vi.stubEnv('XDG_CACHE_HOME', fresh());
  counter = await net.world.publish(counterSource());
  await runCli(['check', counter.id, '--save-evidence', evidence, ...local]);
});
afterEach(() => {
  vi.stubEnv('GITHUB_TOKEN', '').stubEnv('XDG_CACHE_HOME', fresh());
});
afterAll(() => {
  vi.unstubAllEnvs();
  rmSync(scratch, { recursive: true });
});

const rebuild = (...args: string[]) => runCli(['rebuild', ...args, ...local]);
const offline = (source: string, ...args: string[]) =>
  runCli(['rebuild', '--evidence', evidence, '--source', source, ...args]);

/** The counter in `app/`, with the framework in folders beside it. */
function checkout(changes = {}, step = 1): string {
  const files = packageFiles(counterSource('counter', step));
  const manifest = files['Move.toml'].replace(
    '[dependencies]',
    '$&\nSui = { local = "../sui-framework" }',
  );
  const framework = Object.entries(FRAMEWORK).map(([path, it]) =>
    under(path.split('/').at(-1)!, it),
  );
  const all = Object.assign(
    under('app', { ...files, 'Move.toml': manifest, ...changes }),
    ...framework,
  );
  const top = fresh();
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), text);
  }
  return join(top, 'app');
}

test('a verified upgrade is reproduced by its name, and from the cache the second time', async () => {
  const { name, version, id, snapshot } = net.samples.verifiedUpgrade;
  const { status, json } = await rebuild(`${name}/${version}`, '--json');
  expect(status).toBe(0);
  expect(json).toMatchObject({
    rebuildVersion: 1,
    packageId: id,
    outcome: 'reproduced',
    sourceMatch: {
      repository: snapshot.repository,
      commit: snapshot.commit,
      origin: 'attestation',
    },
    provenance: { verdict: 'verified' },
  });
  // The verdict asks about the publisher on every run. The rebuild adds nothing to that.
  const asked = () => github.state.calls.map(({ path }) => path).sort();
  github.reset();
  await runCli(['check', id, ...local]);
  const forVerdict = asked();
  github.reset();
  expect((await rebuild(id)).stdout).toMatch(/^reproduced: [^]*Dependencies\n[^]*MystenLabs\/sui/);
  expect(forVerdict).toEqual(expect.arrayContaining(asked()));
});

test('a GitHub address is built with the token, which goes only to the API', async () => {
  vi.stubEnv('GITHUB_TOKEN', TOKEN);
  const { repository, tag } = counter.snapshot;
  const { status, stdout } = await rebuild(
    counter.id,
    '--source',
    `${repository}/tree/${tag}/move`,
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('You, not the publisher')]);
  expect(stdout).toContain(`${counter.snapshot.commit}, from ${tag}`);
  const tokens = (host: string) => [...new Set(github.callsTo(host).map((it) => it.authorization))];
  expect([tokens(API), tokens(RAW)]).toEqual([[`Bearer ${TOKEN}`], [undefined]]);
});

test('evidence and a folder with local dependencies need no network, and earn no mark', async () => {
  net.reset();
  const { status, json } = await offline(checkout(), '--json');
  expect([status, json.outcome, json.sourceMatch]).toEqual([0, 'reproduced', null]);
  expect(json.warnings).toContainEqual({ kind: 'foreign-framework', dependency: 'Sui' });
  expect(net.log).toEqual([]);
});

test('a source with a byte-order mark and CRLF builds the same', async () => {
  const text = `\ufeff${counterSource().modules['counter.move'].replaceAll('\n', '\r\n')}`;
  expect((await offline(checkout({ 'sources/counter.move': text }))).status).toBe(0);
});

test('a changed constant exits 1 and names the function', async () => {
  const { status, stdout } = await offline(checkout({}, 2));
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^differs: [^]*module counter: Differs\n +Other body: public fun increment/,
  );
});

test('a difference that the guessed compiler could explain exits 4, and says so first', async () => {
  const text = counterSource().modules['counter.move'].replace('+ STEP', '* STEP');
  const { status, stdout } = await offline(checkout({ 'sources/counter.move': text }));
  expect(status).toBe(4);
  expect(stdout).toMatch(/^inconclusive: The compiler had to be guessed[^]*fun increment/);
  expect(stdout).toMatch(/^ {2}- .* \+ C_1;\n {2}\+ .* \* C_1;$/m);
});

test('with only a repository given, the commit that recorded the ID is built', async () => {
  const release = await net.world.publish(counterSource('found'));
  const { id } = release;
  const repository = github.repository('someone/found');
  const files = (step) => packageFiles(counterSource('found', step), { id, originalId: id });
  const time = new Date(Date.now() + 60_000).toISOString();
  const commit = repository.commit(under('move', files(1)), { time });
  repository.commit(under('move', files(2)), { time });
  net.world.register(release, '@someone/found', { defaultName: true });
  net.world.setGitInfo('@someone/found', 1, { repository: repository.url, path: '', tag: '' });
  expect((await rebuild(id, '--json')).json).toMatchObject({
    outcome: 'reproduced',
    source: { commit, path: 'move', recordedIn: 'move/Move.toml' },
    namedBack: { status: 'named' },
  });
});

test("a compile error exits 4 with the compiler's message, in which escapes are inert", async () => {
  const { status, stdout } = await offline(checkout({ 'sources/a.move': 'oops // \x1b[2J' }));
  expect([status, stdout]).toEqual([
    4,
    expect.stringMatching(/^could not build \(compile\)[^]*sources\/a\.move/),
  ]);
  expect(stdout).not.toContain('\x1b');
});

test('an empty repository and a rate limit exit 4, and no source exits 3', async () => {
  const { url } = github.repository('someone/empty');
  expect(await offline(url)).toMatchObject({
    status: 4,
    stdout: expect.stringContaining('is empty'),
  });
  github.state.remaining.anonymous = 0;
  expect(await offline(url)).toMatchObject({
    status: 4,
    stdout: expect.stringContaining('Try again after'),
  });
  expect(await rebuild(counter.id)).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('--source'),
  });
});

test('a node that is down is "could not tell"', async () => {
  net.faults.add('server-error', { service: 'graphql' });
  expect((await rebuild(counter.id, '--source', checkout())).status).toBe(4);
});

test('neither a link nor a dependency reads anything beyond the folders beside the package', async () => {
  const linked = checkout();
  symlinkSync(evidence, join(linked, 'sources/secret.move'));
  const away = checkout({
    'Move.toml': '[package]\nname = "a"\n[dependencies]\nb = { local = "../../b" }',
  });
  expect((await offline(linked)).stdout).toMatch(/secret\.move leads out of/);
  expect((await offline(away)).stdout).toMatch(/not a relative path within/);
});

test.each([
  [[], /needs a package ID/],
  [['0x2'], /part of Sui itself/],
  [['0x2', '--source', 'no/such/folder'], /there is no folder no\/such\/folder/],
  [['0x2', '--source', scratch], /no Move\.toml/],
  [['0x2', '--source', 'https://example.com/a/b'], /not a repository or folder on github\.com/],
  [['0x2', '--evidence', evidence], /Give no other/],
])('wrong usage exits 2 and names the cause (%#)', async (args, cause) => {
  expect(await rebuild(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test("a copy with no node_modules builds with the extension's compilers", async () => {
  const copy = fresh();
  cpSync(dirname(CLI), join(copy, 'dist'), { recursive: true });
  cpSync(join(BUILD, 'compilers'), join(copy, '.output/chrome-mv3/compilers'), { recursive: true });
  writeFileSync(join(copy, 'package.json'), '{ "type": "module" }');
  const args = [
    join(copy, 'dist/cli.js'),
    'rebuild',
    '--evidence',
    evidence,
    '--source',
    checkout(),
  ];
  const output = new Promise((resolve) =>
    execFile(process.execPath, args, (_, out, error) => resolve(out + error)),
  );
  expect(await output).toMatch(/^reproduced/);
});

test('source names the signed commit, and exits 3 where nothing names a repository', async () => {
  const { id, snapshot } = net.samples.verified;
  const signed = await runCli(['source', id, ...local, '--json']);
  expect(signed).toMatchObject({
    status: 0,
    json: {
      sourceVersion: 1,
      sources: [{ origin: 'attestation', revision: snapshot.commit }],
      publisher: { status: 'confirmed' },
    },
  });
  expect(await runCli(['source', counter.id, ...local])).toMatchObject({
    status: 3,
    stdout: 'No listing names a repository on GitHub.\n',
  });
});
