import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { counterSource } from '../localnet/build/sources';
import { useLocalnet } from '../localnet/suite';
import { endpointFlags, localFlags, runCli } from './harness/command-line';

const net = useLocalnet();
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
afterAll(() => rmSync(folder, { recursive: true }));

const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
const KEY = `suiprivkey1${'qz'.repeat(29)}q`;
const file = join(folder, 'secret.txt');
writeFileSync(file, KEY);

test.for([
  [['check', ...PHRASE.split(' ')], ''],
  [[KEY], ''],
  [['check', '-'], PHRASE],
  [['decode', file], ''],
  [['check', '--evidence', file], ''],
])('a secret is named, and neither echoed nor sent (%#)', async ([args, input]) => {
  const { status, stdout, stderr } = await runCli([...args, ...localFlags(net)], input);
  expect(status).toBe(2);
  expect(stderr).toMatch(/looks like a (recovery phrase|private key)/);
  expect(stdout + stderr).not.toMatch(/legal|suipriv/);
  expect(net.requests()).toEqual([]);
});

test.for(['mainnet', 'testnet'])(
  'on %s a second run makes no second scan, and a damaged cache is only a miss',
  async (network) => {
    const [world, cache] = [net.worlds[network], join(folder, network)];
    await world.addNames(120);
    const { id } = await world.publish(counterSource());
    async function batchesOfRun() {
      net.reset();
      const flags = ['--network', network, '--json', ...endpointFlags(net.urlsOf(network))];
      const { json } = await runCli(['check', id, ...flags], '', { cache });
      expect(json).toMatchObject({ verdict: 'unregistered', namesAsOf: expect.any(String) });
      return net.requests().filter(({ operation }) => operation === 'resolution/bulk').length;
    }
    const first = await batchesOfRun();
    expect(first).toBeGreaterThan(2);
    expect(await batchesOfRun()).toBeLessThanOrEqual(1);
    const entries = join(cache, 'sui-provenance');
    for (const name of readdirSync(entries)) writeFileSync(join(entries, name), 'damaged');
    expect(await batchesOfRun()).toBe(first);
  },
);
