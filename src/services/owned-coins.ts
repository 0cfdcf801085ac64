import * as v from 'valibot';
import { Id } from '../sui/schemas';
import type { GraphqlClient } from './graphql';

/** The IDs of the first 50 coins of one type that an address owns. */
export async function fetchOwnedCoins(
  graphql: GraphqlClient,
  owner: string,
  coinType: string,
): Promise<string[]> {
  const { objects } = await graphql.query(
    {
      name: 'OwnedCoins',
      parameters: '$owner: SuiAddress!, $type: String!',
      selection: 'objects(first: 50, filter: { owner: $owner, type: $type }) { nodes { address } }',
      schema: v.object({ objects: v.object({ nodes: v.array(v.object({ address: Id })) }) }),
    },
    { owner, type: `0x2::coin::Coin<${coinType}>` },
  );
  return objects.nodes.map(({ address }) => address);
}
