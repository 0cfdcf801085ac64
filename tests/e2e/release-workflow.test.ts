import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { counterSource } from '../localnet/build/sources';
import { useLocalnet } from '../localnet/suite';
import { CLI, endpointFlags, NODE, onLoopback } from './harness/command-line';

const WORKFLOW = join(import.meta.dirname, '../../docs/release.yml');
const net = useLocalnet();
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
afterAll(() => rmSync(folder, { recursive: true }));

const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

/** The linter of this machine, or else conda-forge's. Null where neither can be had. */
function findActionlint() {
  if (isInstalled('actionlint')) return ['actionlint'];
  const prefix = join(folder, 'linter');
  const install = ['create', '-y', '-p', prefix, '-c', 'conda-forge', 'actionlint', 'shellcheck'];
  if (spawnSync('micromamba', install, { timeout: 90_000 }).status !== 0) return null;
  return [join(prefix, 'bin/actionlint'), '-shellcheck', join(prefix, 'bin/shellcheck')];
}

test('actionlint finds nothing in the example workflow', ({ skip }) => {
  const [program, ...flags] = findActionlint() ?? skip('actionlint cannot be installed here');
  const { status, stdout } = spawnSync(program, [...flags, WORKFLOW], { encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, '']);
});

test("the workflow's own lines attach a release and pass the gate", async () => {
  const release = await net.world.publish(counterSource('shipped'));
  net.world.register(release, '@workflow/app');
  const bundle = JSON.stringify(await net.world.sign(release, { signer: 'github' }));
  writeFileSync(join(folder, 'root.json'), net.trustedRoot);
  const flags = [...endpointFlags(net), '--trusted-root', 'root.json'];
  const env = {
    PATH: process.env.PATH,
    ...onLoopback(flags),
    XDG_CACHE_HOME: folder,
    NAME: '@workflow/app',
    NETWORK: 'local',
    FOLDER: release.snapshot.path,
    DIGEST: release.transaction,
    BUNDLE: Buffer.from(bundle).toString('base64'),
    GITHUB_REPOSITORY: new URL(release.snapshot.repository).pathname.slice(1),
    GITHUB_SHA: release.snapshot.commit,
  };
  function step(name) {
    const block = new RegExp(`name: ${name}\\n[^]*?run: \\|\\n([^]*?)\\n\\n`);
    const [, script] = block.exec(readFileSync(WORKFLOW, 'utf8'));
    const alias = `sui-provenance() { "${NODE}" "${CLI}" "$@" ${flags.join(' ')}; }`;
    return promisify(execFile)('bash', ['-ec', `${alias}\n${script}`], { cwd: folder, env });
  }

  await step('Make the transaction');
  net.world.chain.submit(Buffer.from(readFileSync(join(folder, 'unsigned.txt'), 'utf8'), 'base64'));
  expect((await step('Gate')).stdout).toMatch(/^verified: /);
  expect(JSON.parse(readFileSync(join(folder, 'evidence.json'), 'utf8')).packageId).toBe(
    release.id,
  );
});
