import { compile } from '../build/compiler';
import { packageFiles, readModules } from '../build/sources';
import type { Chain } from '../chain/chain';
import { addressOf } from '../chain/hashes';
import { interpret } from './interpreter';

/** The IDs of the Move Registry's packages and objects on one chain. */
export interface Deployment {
  metadata: string;
  core: string;
  registry: string;
  table: string;
}

const MAINNET: Deployment = {
  metadata: '0x0f6b71233780a3f362137b44ac219290f4fd34eb81e0cb62ddf4bb38d1f9a3a1',
  core: '0x62c1f5b1cb9e3bfc3dd1f73c95066487b662048a6358eabdbf67f6cdeca6db4b',
  registry: '0x0e5d473a055b6b7d014af557a13ad9075157fdc19b6d51562a18511afd397727',
  table: '0xe8417c530cde59eddf6dfb760e8a0e3e2c6f17c69ddaab5a73dd6a6e65fc463b',
};
const TESTNET_METADATA = '0xb96f44d08ae214887cae08d8ae061bbf6f0908b1bfccb710eea277f45150b9f4';

/** The real IDs where there are any. Others differ, so that code which assumes mainnet's fails. */
function deploymentOn(network: string): Deployment {
  if (network === 'mainnet') return MAINNET;
  const at = (part: string) => addressOf(`${network} registry ${part}`);
  const metadata = network === 'testnet' ? TESTNET_METADATA : at('metadata');
  return { metadata, core: at('core'), registry: at('object'), table: at('table') };
}

export async function deployRegistry(chain: Chain, network: string): Promise<Deployment> {
  const deployment = deploymentOn(network);
  for (const part of ['metadata', 'core']) {
    const name = `mvr_${part}`;
    const dump = await compile(packageFiles({ name, modules: readModules(name) }));
    chain.longAgo((draft) => draft.addPackage(dump, { id: deployment[part] }));
  }
  chain.atGenesis((draft) =>
    draft.create({
      id: deployment.registry,
      type: `${deployment.core}::move_registry::MoveRegistry`,
      value: { registry: { id: deployment.table, size: 0 }, version: 1 },
      owner: 'shared',
    }),
  );
  chain.interpret = (programmable) => interpret(chain, deployment.metadata, programmable);
  return deployment;
}
