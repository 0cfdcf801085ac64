import { Transaction } from '@mysten/sui/transactions';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { badgeOf } from '../localnet/browser/badges';
import { counterSource } from '../localnet/build/sources';
import { endpointFlags, localFlags, runCli } from './harness/command-line';
import { useBrowser } from './harness/suite';

const { net, browser } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
const root = join(folder, 'root.json');
beforeAll(() => writeFileSync(root, net.trustedRoot));
afterAll(() => rmSync(folder, { recursive: true }));

const cli = (...args) => runCli([...args, ...localFlags(net), '--trusted-root', root]);
const submit = (printed) => net.world.chain.submit(Buffer.from(printed, 'base64'));

let count = 0;
async function registered(source = {}, world = net.world) {
  const name = `@attach/app-${count++}`;
  const release = await world.publish({ ...counterSource(`attached${count}`), ...source });
  world.register(release, name);
  return { ...release, name };
}

function fileOf(text: string | Buffer) {
  const path = join(folder, `bundle-${count++}.json`);
  writeFileSync(path, text);
  return path;
}

const bundleOf = async (release, options = {}) =>
  JSON.stringify(await net.world.sign(release, options));

const attach = (name, release, text, ...flags) =>
  cli('attach', name, '--bundle', fileOf(text), '--transaction', release.transaction, ...flags);

test('a package goes from "No provenance" to a confirmed badge', async () => {
  const app = await registered();
  const url = net.explorerUrl(`object/${app.id}`);
  await badgeOf(await browser.open(url), app.id, 'registered').waitFor();
  const bundle = await bundleOf(app);

  const { status, stdout, stderr } = await attach(app.name, app, bundle);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^[A-Za-z0-9+/=]+\n$/)]);
  expect(stderr).toContain(app.publisher);
  expect(Transaction.from(stdout.trim()).getData().sender).toBe(app.publisher);
  submit(stdout);

  const { repository, path, commit } = app.snapshot;
  expect((await cli('check', app.id, '--json')).json).toMatchObject({
    name: app.name,
    verdict: 'verified',
    publisher: { status: 'confirmed' },
    listing: { git: { repository, path, tag: commit } },
  });
  expect(Object.keys(net.world.metadataOf(app.name)).sort()).toEqual([
    'default',
    'prov_jsonl_0',
    'prov_jsonl_1',
    'prov_tx',
  ]);
  const report = await browser.openReport(app.id);
  await report.getByRole('button', { name: 'Check again' }).click();
  await report.getByText('Signed provenance from').first().waitFor();
  const badge = badgeOf(await browser.open(url), app.id, 'verified');
  expect(await badge.getAttribute('data-publisher')).toBe('confirmed');

  const again = await attach(app.name, app, bundle);
  expect(again).toMatchObject({ status: 0, stdout: '' });
  expect(again.stderr).toContain('nothing to sign');
});

test("an upgrade clears the last release's chunks, replaces wrong git info, and keeps other keys", async () => {
  const first = await registered();
  await net.world.attest(first, first.name, { action: '0.3.6', chunkSize: 3000 });
  net.world.setMetadata(first.name, { audit: 'kept' });
  const second = await net.world.upgrade(first, counterSource(first.source.name, 2));
  net.world.setGitInfo(first.name, 2, {
    repository: 'https://github.com/a/b',
    path: 'x',
    tag: 'v',
  });
  // The registry's API has not seen the last change, and the chain has.
  net.faults.add('lag', { service: 'mvr' });
  net.world.setMetadata(first.name, { prov_jsonl_40: 'left over' });

  const bundle = await bundleOf(second, { signer: 'github' });
  const { json } = await attach(first.name, second, bundle, '--json');
  expect(json.changes.git).toMatchObject({ version: 2, replaces: true, path: 'move' });
  submit(json.transaction);
  net.faults.clear();
  expect(Object.keys(net.world.metadataOf(first.name)).sort()).toEqual([
    'audit',
    'default',
    'prov_jsonl_0',
    'prov_tx',
  ]);
  const { versions } = (await cli('check', first.name, '--json')).json;
  expect(versions.map(({ verdict }) => verdict)).toEqual(['verified', 'verified']);

  const older = await attach(first.name, first, await bundleOf(first));
  expect([older.status, older.stdout]).toEqual([2, '']);
  expect(older.stderr).toContain('holds the provenance of version 2');
});

test('a bundle is read in any layout, and of several only the one that passes is stored', async () => {
  const app = await registered();
  const [bundle, other] = [await bundleOf(app), await bundleOf(app, { subject: 'other code' })];
  const pretty = JSON.stringify(JSON.parse(bundle), null, 2).replaceAll('\n', '\r\n');
  const texts = [
    bundle,
    `${other}\r\n\r\n${bundle}\r\n`,
    Buffer.from(`\ufeff${pretty}`, 'utf16le'),
  ];
  const printed = [];
  for (const text of texts) printed.push((await attach(app.name, app, text, '--kind-only')).stdout);
  expect(printed).toEqual([printed[0], printed[0], printed[0]]);
  const { chain } = net.world;
  chain.submit(chain.build(Transaction.fromKind(printed[0].trim()), app.publisher).build());
  expect((await cli('check', app.name, '--expect-publisher')).status).toBe(0);
});

test('nothing is printed to sign unless the result would be green', async () => {
  const [app, unnamed] = [await registered(), await registered({ unrecorded: true })];
  const copy = net.world.copy(app);
  net.world.register(copy, '@attach/copy');
  const bundle = await bundleOf(app);
  const cases = [
    [app.name, app, await bundleOf(app, { subject: 'other' }), 1, 'failed (bytecode)'],
    [app.name, app, await bundleOf(app, { runner: 'self-hosted' }), 1, 'failed (builder)'],
    [unnamed.name, unnamed, await bundleOf(unnamed), 1, 'mvr.config.json'],
    ['@attach/copy', copy, bundle, 1, 'failed (publisher)'],
    [app.name, unnamed, bundle, 2, 'created no version'],
    [app.name, { transaction: '1'.repeat(32) }, bundle, 4, 'does not know transaction'],
    [app.name, { transaction: '0x12' }, bundle, 2, "needs a transaction's digest"],
    ['@attach/nobody', app, bundle, 2, 'Register it first'],
    [`${app.name}/1`, app, bundle, 2, 'with no version'],
    [app.name, app, bundle.slice(0, -9), 2, 'is not JSON'],
    [app.name, app, '\n', 2, 'is empty'],
  ];
  for (const [name, release, text, status, words] of cases) {
    const stderr = expect.stringContaining(words);
    expect(await attach(name, release, text)).toMatchObject({ status, stdout: '', stderr });
  }
});

test('a bundle that no transaction can hold, and an owner with too little gas, are told so', async () => {
  const app = await registered();
  const editBundle = (bundle) => ({ ...bundle, padding: 'x'.repeat(100_000) });
  const large = await attach(app.name, app, await bundleOf(app, { editBundle }));
  expect([large.status, large.stderr]).toEqual([2, expect.stringContaining('Sui allows 131072')]);

  const edit = (reply) => void (reply.data.objects.nodes = []);
  net.faults.add('edit', { operation: 'GasCoins', edit });
  const poor = await attach(app.name, app, await bundleOf(app));
  expect([poor.status, poor.stderr]).toEqual([2, expect.stringContaining('has 0 SUI in coins')]);
});

test("on mainnet the calls go to the registry's real package", async () => {
  const world = net.worlds.mainnet;
  const app = await registered({}, world);
  const { stdout } = await runCli([
    ...['attach', app.name, '--transaction', app.transaction, '--trusted-root', root],
    ...['--bundle', fileOf(JSON.stringify(await world.sign(app)))],
    ...endpointFlags(net.urlsOf('mainnet')),
  ]);
  const { commands } = Transaction.from(stdout.trim()).getData();
  expect(new Set(commands.map(({ MoveCall }) => MoveCall.package))).toEqual(
    new Set(['0x0f6b71233780a3f362137b44ac219290f4fd34eb81e0cb62ddf4bb38d1f9a3a1']),
  );
});
