import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useLocalnet } from '../localnet/suite';
import { knownCases } from '../support/cases';
import { describeShared } from '../support/shared';
import { runCli, endpointFlags, localFlags } from './harness/command-line';

const STATUS = {
  verified: 0,
  failed: 1,
  registered: 3,
  unregistered: 3,
  system: 3,
  unavailable: 4,
};
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
const root = join(folder, 'root.json');

const net = useLocalnet();
beforeAll(() => writeFileSync(root, net.trustedRoot));
afterAll(() => rmSync(folder, { recursive: true }));

const check = (...args) => runCli(['check', ...args, ...localFlags(net), '--trusted-root', root]);

describeShared('check --evidence', () => {
  test.for(knownCases())('$name is $verdict', async ({ path, rootPath, verdict, reason }) => {
    const given = rootPath ? ['--trusted-root', rootPath] : [];
    const { status, json } = await runCli(['check', '--evidence', path, '--json', ...given]);
    expect([status, json.verdict, json.reason]).toEqual([STATUS[verdict], verdict, reason]);
  });
});

describe('check', () => {
  test.for(['verifiedInHistory', 'failed', 'registered', 'unregistered', 'system', 'pruned'])(
    'gives the %s sample its verdict and exit status',
    async (key) => {
      const { id, verdict, reason } = net.samples[key];
      const { status, json } = await check(id, '--json');
      expect(json).toMatchObject({
        reportVersion: 1,
        network: 'local',
        packageId: id,
        verdict,
        reason,
      });
      expect([status, json.problems]).toEqual([STATUS[verdict], {}]);
    },
  );

  test('tells the source, versions, authority and changes of a name as people type it', async () => {
    const { name, id, snapshot, publisher } = net.samples.verifiedUpgrade;
    const { status, stdout } = await check(
      ` ${name.slice(1).replace('/', '.sui/').toUpperCase()}::pool::Pool`,
    );
    expect(status).toBe(0);
    expect(stdout.split('\n')[0]).toContain(snapshot.repository);
    for (const text of [
      id,
      snapshot.commit,
      publisher,
      'registered (other-version)',
      'What changed',
    ]) {
      expect(stdout).toContain(text);
    }
  });

  test('shows a failed dependency on a verified parent', async () => {
    const { withDependencies, failed } = net.samples;
    const { stdout, status } = await check(withDependencies.id);
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining(`A dependency failed its check: ${failed.id}`),
    ]);
  });

  test("takes an explorer's URL, but not for another network", async () => {
    const { id } = net.samples.verified;
    expect((await check(net.explorerUrl(`object/${id}?network=local`))).status).toBe(0);
    expect(await check(`https://suiscan.xyz/mainnet/object/${id}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The URL is for mainnet, but --network is local.'),
    });
  });

  test('judges a transaction by its worst package, and names its arguments', async () => {
    const { swap, severalPackages } = net.samples.transactions;
    expect(await check(swap)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/amount: \d+, min_out: \d+/),
    });
    expect(await check(severalPackages, '--json')).toMatchObject({
      status: 1,
      json: { verdict: 'failed' },
    });
    expect((await check(net.samples.failed.transaction)).status).toBe(1);
  });

  test('saves evidence that is checked again offline, in any encoding', async () => {
    const file = join(folder, 'saved.json');
    await check(net.samples.verifiedInHistory.id, '--save-evidence', file);
    writeFileSync(file, `\ufeff${readFileSync(file, 'utf8').replaceAll('\n', '\r\n')}`, 'utf16le');
    net.reset();
    expect((await runCli(['check', '--evidence', file, '--trusted-root', root])).status).toBe(0);
    expect((await runCli(['check', '--evidence', file, '--json'])).json.reason).toBe('signature');
    expect(net.log).toEqual([]);
  });

  test("keeps a publisher's terminal escapes inert", async () => {
    const { name, id, version } = net.samples.verifiedByGithub;
    const hostile = '\u001b[2K\u009b1A\u202everified';
    net.world.setGitInfo(name, version, { repository: hostile, path: '', tag: '' });
    const [text, json] = [await check(id), await check(id, '--json')];
    expect(json.json.listing.git.repository).toBe(hostile);
    expect(text.stdout).toContain('\\u{1b}[2K');
    expect((text.stdout + json.stdout).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  });

  test('gives up on services that never answer, and writes no evidence', async () => {
    const file = join(folder, 'none.json');
    net.faults.add('silence');
    const { status, json } = await check(
      net.samples.verified.id,
      '--json',
      '--save-evidence',
      file,
    );
    expect([status, json.reason, existsSync(file)]).toEqual([4, 'network', false]);
  });

  test('refuses an endpoint of another chain than the network that was meant', async () => {
    const { status, json } = await runCli([
      'check',
      net.samples.verified.id,
      ...endpointFlags(net),
      '--json',
    ]);
    expect([status, json.detail]).toEqual([4, expect.stringContaining('not mainnet')]);
  });
});

test.for([
  [[], /Usage/],
  [['verify'], /no command "verify"/],
  [['check'], /Enter a package ID/],
  [['check', '0x12…34'], /is shortened/],
  [['check', '0x5', '--netwrok', 'x'], /Unknown option '--netwrok'/],
  [['check', '0x5', '--network', 'devnet'], /needs --graphql-url and --mvr-url/],
  [['check', '0x5', '--graphql-url', 'node'], /needs an http or https URL/],
  [['check', '0x5', '--firefox'], /does not take --firefox/],
  [['check', '--evidence', join(folder, 'absent.json')], /no such file/],
  [['check', '--evidence', folder], /it is a folder/],
  [['check', '--evidence', root], /not an evidence file/],
  [['check', 'saved.json'], /check --evidence saved.json/],
])('wrong usage names its cause and exits 2 (%#)', async ([args, message]) => {
  expect(await runCli(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('an evidence file over 16 MB is too-large', async () => {
  const { status, json } = await runCli(
    ['check', '--evidence', '-', '--json'],
    ' '.repeat(17 * 2 ** 20),
  );
  expect([status, json.verdict, json.reason]).toEqual([4, 'unavailable', 'too-large']);
});

test("path gives the folder of each browser's build", async () => {
  const manifest = async (...flags) =>
    JSON.parse(
      readFileSync(join((await runCli(['path', ...flags])).stdout.trim(), 'manifest.json'), 'utf8'),
    );
  expect((await manifest()).background).toHaveProperty('service_worker');
  expect((await manifest('--firefox')).background).toHaveProperty('scripts');
});
