import type { Authority } from './build/authority';
import { compile } from './build/compiler';
import { counterSource, packageFiles, type Snapshot } from './build/sources';
import { capActions } from './chain/caps';
import { Chain } from './chain/chain';
import { digestOf } from './chain/hashes';
import { objectActions } from './chain/objects';
import { installFramework, packageActions } from './chain/packages';
import { addRecordedTransactions } from './chain/recorded';
import { deployRegistry } from './registry/deployment';
import { provenanceActions } from './registry/provenance';
import { registryActions } from './registry/registry';

export const GENESIS_DIGESTS = {
  local: digestOf('Genesis', Buffer.from('local')),
  mainnet: '4btiuiMPvEENsttpZC7CZ53DruC3MAgfznDbASZ7DR6S',
  testnet: '69WiPg3DAQiwdxfncX6wYQ2siKwAe6L9BZthQea3JNMD',
};

export type NetworkName = keyof typeof GENESIS_DIGESTS;
export type World = Awaited<ReturnType<typeof createWorld>>;

/** One chain with its Move Registry, and all that a test can do to them. */
export async function createWorld(name: NetworkName, authority: Authority) {
  const chain = new Chain(GENESIS_DIGESTS[name]);
  await installFramework(chain);
  const deployment = await deployRegistry(chain, name);
  if (name === 'mainnet') addRecordedTransactions(chain);
  const registry = registryActions(chain, deployment);
  const snapshots: Snapshot[] = [];
  let bulkNames = 0;
  return {
    name,
    chain,
    deployment,
    snapshots,
    /** The package, module and function of each row of the explorer's popular packages. */
    featured: [] as string[][],
    ...packageActions(chain, snapshots, name),
    ...capActions(chain),
    ...objectActions(chain),
    ...registry,
    ...provenanceActions(chain, registry, authority),

    /** Registers `count` more names, each with a package and a PackageInfo of its own. */
    async addNames(count: number, { defaultName = false } = {}) {
      const dump = await compile(packageFiles(counterSource()));
      const names = Array.from({ length: count }, () => `@bulk/app-${bulkNames++}`);
      const ids = registry.registerMany(names, dump, { defaultName });
      return names.map((name, index) => ({ name, id: ids[index] }));
    },

    /** For good. `faults.pruneTransaction` is the kind that can be cleared. */
    prune(digest: string): void {
      chain.transactions.get(digest)!.pruned = true;
    },
  };
}
