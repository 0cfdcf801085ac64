import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useLocalnet } from '../localnet/suite';
import { localFlags, runCli } from './harness/command-line';
import { ADDED, HONEST, STEALING } from './hidden-transfer';

const net = useLocalnet();
const scratch = mkdtempSync(join(tmpdir(), 'code-'));
const code = (...args: string[]) => runCli(['code', ...args, ...localFlags(net)]);
let first;
let second;

beforeAll(async () => {
  first = await net.world.publish(HONEST);
  second = await net.world.upgrade(first, STEALING);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test('a module is printed as Move, with the names that its publisher claims', async () => {
  const { status, stdout } = await code(net.samples.verifiedUpgrade.name, '--module', 'pool');
  expect(status).toBe(0);
  expect(stdout).toContain("This is not the author's source.");
  expect(stdout).toContain('public fun quote<T0, T1>(pool: &Pool<T0, T1>, amount: u64): u64 {');
  expect(stdout.match(/^module /gm)).toHaveLength(1);
});

test('an evidence file is printed and confirmed with no network', async () => {
  const file = join(scratch, 'bank.evidence.json');
  await runCli(['check', first.id, '--save-evidence', file, ...localFlags(net)]);
  const shape = (confirmed) => ({
    codeVersion: 1,
    modules: [
      {
        name: 'bank',
        source: expect.stringContaining(
          'assert!(arg1 <= balance::value<T0>(&bank.funds), ETooMuch);',
        ),
        functions: ['withdraw', 'ping', 'count'].map((name) => ({ name, confirmed })),
      },
    ],
  });
  expect((await runCli(['code', '--evidence', file, '--json'])).json).toEqual(shape(null));
  expect((await runCli(['code', '--evidence', file, '--json', '--confirm'])).json).toEqual(
    shape(true),
  );
});

test('against another version, only the lines that changed are marked', async () => {
  const { status, stdout } = await code(second.id, '--against', '1', '--confirm');
  expect(status).toBe(0);
  const [, changed] = stdout.split('@@ bank::withdraw @@ Confirmed\n');
  const marked = changed.match(/^[+-].*/gm).map((line) => line.replace(/^\+\s*/, ''));
  expect(marked.join(' ')).toBe(ADDED);
  expect(stdout).toContain('Functions confirmed by recompiling: 1 of 1.');

  const { json } = await code(first.id, '--against', second.id, '--json');
  expect(json).toMatchObject({
    against: { packageId: second.id, version: 2 },
    modules: [
      { name: 'bank', change: 'changed', diff: expect.stringContaining('-    transfer::') },
    ],
  });
});

test('the check of an unsigned upgrade prints its lines, and keeps its bytes out of the JSON', async () => {
  const bytes = await net.world.unsignedUpgrade(await net.world.publish(HONEST), STEALING);
  const args = ['check', Buffer.from(bytes).toString('base64'), ...localFlags(net)];
  expect((await runCli(args)).stdout).toMatch(/^What step 1 changes[^]*^ {2}\+ +@0xbad0/m);
  const { json } = await runCli([...args, '--json']);
  expect(json.transaction.commands[1]).not.toHaveProperty('bytecode');
});

test.each([
  [() => [], 'code needs a package ID'],
  [() => [first.id, '--module', 'vault'], 'There is no module "vault". The modules are bank.'],
  [() => [first.id, '--against', '3'], '3 is no version of this package. Its newest is 2.'],
  [() => [first.id, '--against', net.samples.verified.id], 'is no version of this package'],
  [() => [first.id, '--against', 'latest'], '--against needs a version number or a package ID'],
  [() => ['0x2', '--against', '1'], 'Versions of a system package cannot be compared.'],
  [() => [net.samples.objects.pool], 'code takes a package'],
])('wrong usage is named (%#)', async (args, message) => {
  expect(await code(...args())).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
