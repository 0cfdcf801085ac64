import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { localFlags, runCli } from '../e2e/harness/command-line';
import { counterSource } from '../localnet/build/sources';
import { API, RAW } from '../localnet/github/github';
import { startLocalnet } from '../localnet/localnet';

/** Counts what the command line's `rebuild` asks of GitHub, with an empty cache and a used one. */
export async function benchRebuild() {
  execFileSync('npm', ['run', '-s', 'build:cli'], { stdio: 'ignore' });
  const net = await startLocalnet();
  const { XDG_CACHE_HOME: before = '' } = process.env;
  const cache = (process.env.XDG_CACHE_HOME = mkdtempSync(join(tmpdir(), 'sui-provenance-')));

  async function measure({ id, snapshot: { repository, tag, path } }) {
    net.github.reset();
    const source = `${repository}/tree/${tag}/${path}`;
    const { json } = await runCli([
      'rebuild',
      id,
      '--source',
      source,
      '--json',
      ...localFlags(net),
    ]);
    const [api, files] = [API, RAW].map((host) => net.github.callsTo(host).length);
    const framework = net.github.state.calls.filter((it) => it.path.includes('MystenLabs')).length;
    const text = `${api} API calls and ${files} files, ${framework} of them for the framework`;
    return { text, met: json.outcome === 'reproduced' && framework === 0 };
  }

  try {
    const first = await net.world.publish(counterSource('first'));
    const cold = await measure(first);
    const row = (what: string, { text, met }) => ({
      what: `Rebuild of ${what}, beside one with an empty cache`,
      ours: text,
      peer: cold.text,
      target: 'nothing for the framework',
      met,
    });
    const other = await net.world.publish(counterSource('other'));
    return [
      row('the same package again', await measure(first)),
      row('another package on the same framework', await measure(other)),
    ];
  } finally {
    process.env.XDG_CACHE_HOME = before;
    rmSync(cache, { recursive: true });
    await net.close();
  }
}
