import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { localFlags, runCli } from '../e2e/harness/command-line';
import { startLocalnet } from '../localnet/localnet';
import { publishVersions } from '../support/long-lineage';

/** Counts and times the command line's `check` of the newest version of a long lineage. */
export async function benchVersions() {
  execFileSync('npm', ['run', '-s', 'build:cli'], { stdio: 'ignore' });
  const net = await startLocalnet();
  const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
  const root = join(folder, 'trusted-root.json');
  writeFileSync(root, net.trustedRoot);

  async function measure(count: number, signed: number) {
    const { id } = (await publishVersions(net.world, count, signed)).at(-1);
    net.reset();
    const start = performance.now();
    const flags = [...localFlags(net), '--trusted-root', root, '--json'];
    const { json } = await runCli(['check', id, ...flags]);
    const seconds = (performance.now() - start) / 1000;
    const all = net.requests().length;
    const node = net.requests().filter(({ service }) => service === 'graphql').length;
    const judged = json.versions?.filter(({ verdict }) => verdict !== 'unavailable').length;
    const whole = json.verdict === 'verified' && judged === count;
    const text = `${all} requests (${node} to the node), ${seconds.toFixed(1)} s`;
    return { all, seconds, whole, text };
  }

  async function row(what: string, signedOf: (count: number) => number) {
    const [small, large] = [await measure(55, signedOf(55)), await measure(550, signedOf(550))];
    const linear = large.all <= 12 * small.all && large.seconds <= 12 * small.seconds;
    return {
      what: `Check of 550 versions, beside 55, ${what}`,
      ours: large.text,
      peer: small.text,
      target: 'linear: at most 12 times, and every verdict in 25 s',
      met: linear && large.whole && large.seconds < 25,
    };
  }

  try {
    return [await row('the last signed', () => 1), await row('all signed', (count) => count)];
  } finally {
    rmSync(folder, { recursive: true });
    await net.close();
  }
}
