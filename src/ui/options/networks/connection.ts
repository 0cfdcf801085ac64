import type { ConnectionTest } from '../../../lookup/views';
import { askLookup } from '../../../protocol/lookup';
import type { Network } from '../../../sites/network';
import { notGranted } from '../../../storage/permissions/needs';
import { hostPattern } from '../../../storage/settings/addresses';
import { updateSettings } from '../../../storage/settings/store';
import { withDeadline } from '../../kit/use-async';
import { t } from '../text';

export interface Connection extends ConnectionTest {
  /** The endpoints that were tried, so that the result is not shown beside others. */
  tried: string;
  /** Hosts that failed and that the browser has not granted, which may be why. */
  withheld: string[];
}

export function endpointsOf({ graphqlUrl, mvrUrl }: Network): string {
  return `${graphqlUrl} ${mvrUrl}`;
}

/** Tests both endpoints. A network with no chain ID keeps the first one that it is told. */
export async function testConnection(network: Network): Promise<Connection> {
  // Asked with no chain ID, a node says which chain it serves rather than being refused.
  const test = await withDeadline(askLookup('testConnection', { ...network, chainId: null }));
  const failed = [test.graphql.ok ? [] : network.graphqlUrl, test.mvr.ok ? [] : network.mvrUrl];
  const withheld = await notGranted(failed.flat().map(hostPattern));
  const connection = { ...test, tried: endpointsOf(network), withheld };
  const { chainId } = test.graphql;
  if (chainId === null || chainId === network.chainId) return connection;
  if (network.chainId === null) {
    await setChain(network, chainId);
    return connection;
  }
  const detail = t('network_other_chain', { found: chainId, expected: network.chainId });
  return { ...connection, graphql: { ok: false, detail, chainId } };
}

/** Does nothing if the network was given another node meanwhile. */
export async function setChain({ name, graphqlUrl }: Network, chainId: string): Promise<void> {
  await updateSettings((settings) => ({
    ...settings,
    networks: settings.networks.map((network) =>
      network.name === name && network.graphqlUrl === graphqlUrl
        ? { ...network, chainId }
        : network,
    ),
  }));
}
