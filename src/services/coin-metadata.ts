import * as v from 'valibot';
import { CoinMetadata } from '../explain/evidence';
import type { GraphqlClient } from './graphql';
import { inBatches, type Gathered } from './in-batches';

/** The node searches for each, and a request may hold five searches. */
const BATCH = 5;
/** Five such types fit in a request of 5,000 bytes. */
const LONGEST_TYPE = 800;

const Metadata = v.fallback(v.nullable(CoinMetadata), null);

/** By coin type. A type that is no coin, or whose metadata is wrapped, is absent. */
export function fetchCoinMetadata(
  graphql: GraphqlClient,
  coinTypes: readonly string[],
): Promise<Gathered<CoinMetadata>> {
  const types = [...new Set(coinTypes)].filter((type) => type.length <= LONGEST_TYPE);
  return inBatches(types, BATCH, async (batch) => {
    const aliases = batch.map((_, at) => `c${at}`);
    const field = (alias: string): string =>
      `${alias}: coinMetadata(coinType: $${alias}) { symbol name decimals }`;
    const reply = await graphql.query(
      {
        name: 'CoinMetadata',
        parameters: aliases.map((alias) => `$${alias}: String!`).join(),
        selection: aliases.map(field).join(' '),
        schema: v.object(Object.fromEntries(aliases.map((alias) => [alias, Metadata]))),
        optionalField: aliases,
      },
      Object.fromEntries(batch.map((type, at) => [`c${at}`, type])),
    );
    return batch.flatMap((type, at): [string, CoinMetadata][] => {
      const metadata = reply[`c${at}`];
      return metadata ? [[type, metadata]] : [];
    });
  });
}
