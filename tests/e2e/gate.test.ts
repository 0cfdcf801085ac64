import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { counterSource } from '../localnet/build/sources';
import { useLocalnet } from '../localnet/suite';
import { localFlags, runCli } from './harness/command-line';

const net = useLocalnet();
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
const root = join(folder, 'root.json');
beforeAll(() => writeFileSync(root, net.trustedRoot));
afterAll(() => rmSync(folder, { recursive: true }));

const check = (...args) => runCli(['check', ...args, ...localFlags(net), '--trusted-root', root]);
const OTHER_COMMIT = 'a'.repeat(40);

test('a release that meets every expectation passes quietly, live and from its evidence', async () => {
  const { id, name, snapshot } = net.samples.verified;
  const evidence = join(folder, 'evidence.json');
  const expectations = (repository) => [
    ...['--expect-repository', repository, '--expect-commit', snapshot.commit.toUpperCase()],
    ...['--expect-package', id, '--expect-publisher'],
  ];
  const short = snapshot.repository.replace('https://github.com/', '').toUpperCase();
  const live = await check(name, ...expectations(short), '--save-evidence', evidence, '--json');
  expect([live.status, live.stderr]).toEqual([0, '']);
  expect(live.json.expectations.map(({ met }) => met)).toEqual([true, true, true, true]);
  const saved = await check('--evidence', evidence, ...expectations(`${snapshot.repository}.git`));
  expect([saved.status, saved.stderr]).toEqual([0, '']);
  expect((await check('--evidence', evidence, '--expect-commit', OTHER_COMMIT)).status).toBe(1);
});

test('each miss says what was expected and what was found', async () => {
  const { id, snapshot } = net.samples.verified;
  const repository = snapshot.repository.replace('https://', '');
  const { status, stderr } = await check(
    ...[id, '--expect-repository', repository.slice(0, -1)],
    ...['--expect-commit', OTHER_COMMIT, '--expect-package', '0x2'],
  );
  expect(status).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    `sui-provenance: Expected repository ${repository.slice(0, -1)}, but found ${repository}.`,
    `sui-provenance: Expected commit ${OTHER_COMMIT}, but found ${snapshot.commit}.`,
    `sui-provenance: Expected package 0x${'2'.padStart(64, '0')}, but found ${id}.`,
  ]);
});

test('signed code whose publisher is not confirmed misses --expect-publisher', async () => {
  const release = await net.world.publish({ ...counterSource('gated'), unrecorded: true });
  net.world.register(release, '@gate/unconfirmed');
  await net.world.attest(release, '@gate/unconfirmed');
  const { status, stderr } = await check('@gate/unconfirmed', '--expect-publisher');
  expect([status, stderr]).toEqual([1, expect.stringContaining('but found unconfirmed')]);
});

test.for([
  ['failed', 1],
  ['registered', 3],
  ['pruned', 4],
])('the %s sample keeps its status, and meets nothing', async ([key, expected]) => {
  const { id, snapshot } = net.samples[key];
  const { status, json } = await check(id, '--expect-commit', snapshot.commit, '--json');
  expect([status, json.expectations]).toMatchObject([expected, [{ found: null, met: false }]]);
});

test.for([
  ['--expect-repository', ''],
  ['--expect-repository', 'lanterns'],
  ['--expect-commit', ' '],
  ['--expect-commit', 'abc1234'],
  ['--expect-package', '0x'],
  ['--wait', 'soon'],
])('%s %j is wrong usage, and nothing is asked', async (flag) => {
  const { status, stderr } = await check(net.samples.verified.id, ...flag);
  expect([status, stderr, net.requests()]).toEqual([2, expect.stringContaining(flag[0]), []]);
});

test('a transaction takes no expectation', async () => {
  const { status, stderr } = await check(net.samples.transactions.swap, '--expect-publisher');
  expect([status, stderr]).toEqual([2, expect.stringContaining('not a transaction')]);
});

test('--wait outlasts a registry that lacks the name, and then shows the last release', async () => {
  const name = '@gate/late';
  const unnamed = net.faults.add('lag', { service: 'mvr', times: 1 });
  const first = await net.world.publish(counterSource('late'));
  net.world.register(first, name);
  await net.world.attest(first, name);
  const stale = net.faults.add('lag', { service: 'mvr', operation: /./, times: 4 });
  const second = await net.world.upgrade(first, counterSource('late', 2));
  await net.world.attest(second, name);

  const { status, json, stderr } = await check(
    ...[name, '--expect-package', second.id, '--wait', '60', '--json'],
  );
  expect([status, json.packageId, stderr]).toEqual([0, second.id, '']);
  expect([unnamed.hits.length, stale.hits.length]).toEqual([1, 4]);
});

test('a wait that runs out gives the last answer', async () => {
  const { status, stderr } = await check(net.samples.registered.name, '--wait', '1');
  expect([status, stderr]).toEqual([3, expect.stringContaining('Waited 1 s: the verdict is')]);
  expect((await check('@gate/never', '--wait', '1')).status).toBe(2);
});

test('doctor prints a report with no endpoint in it, and fails with the registry', async () => {
  const doctor = () => runCli(['doctor', ...localFlags(net), '--trusted-root', root]);
  const healthy = await doctor();
  expect([healthy.status, healthy.stderr]).toEqual([0, '']);
  expect(healthy.stdout).toMatch(/^ok +Previewing a transaction$/m);

  net.faults.add('offline', { service: 'mvr' });
  const { status, stdout } = await doctor();
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^FAILED +The registry's list/m)]);
  expect(stdout).not.toMatch(new RegExp(`127\\.0|${net.port}`));
});
