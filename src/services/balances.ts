import * as v from 'valibot';
import type { GraphqlClient } from './graphql';
import { inBatches, type Gathered } from './in-batches';

/** Five such types fit in a request of 5,000 bytes. */
const BATCH = 5;
const LONGEST_TYPE = 800;

const Amount = v.pipe(v.string(), v.regex(/^\d{1,40}$/));

const Balance = v.object({
  totalBalance: Amount,
  /** The part that is in no coin object. */
  addressBalance: v.nullable(Amount, '0'),
});

export type Balance = v.InferOutput<typeof Balance>;

/** What an address has of each coin type, by type. */
export function fetchBalances(
  graphql: GraphqlClient,
  address: string,
  coinTypes: readonly string[],
): Promise<Gathered<Balance>> {
  const types = coinTypes.filter((type) => type.length <= LONGEST_TYPE);
  return inBatches(types, BATCH, async (batch) => {
    const balances = v.pipe(v.array(Balance), v.length(batch.length));
    const reply = await graphql.query(
      {
        name: 'Balances',
        parameters: '$address: SuiAddress!, $keys: [String!]!',
        selection: `address(address: $address) {
          multiGetBalances(keys: $keys) { totalBalance addressBalance } }`,
        schema: v.object({ address: v.object({ multiGetBalances: balances }) }),
      },
      { address, keys: batch },
    );
    return reply.address.multiGetBalances.map((balance, at) => [batch[at] ?? '', balance]);
  });
}
