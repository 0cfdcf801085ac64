import { messageOf } from '../base/errors';
import { createGraphqlClient, fetchChainId } from '../services/graphql';
import type { Http } from '../services/http';
import { createMvrClient } from '../services/mvr';
import type { Network } from '../sites/network';
import type { ConnectionTest } from './views';

export async function testConnection(http: Http, network: Network): Promise<ConnectionTest> {
  const [graphql, mvr] = await Promise.all([
    fetchChainId(createGraphqlClient(http, network)).then(
      (chainId) => ({
        ok: true,
        detail: `Connected to chain ${chainId}.`,
        chainId,
      }),
      (error: unknown) => ({ ok: false, detail: messageOf(error), chainId: null }),
    ),
    createMvrClient(http, network.mvrUrl)
      .search({ limit: 1 })
      .then(
        () => ({ ok: true, detail: 'The registry answers.' }),
        (error: unknown) => ({ ok: false, detail: messageOf(error) }),
      ),
  ]);
  return { graphql, mvr };
}
