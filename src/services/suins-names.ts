import * as v from 'valibot';
import { SuinsName } from '../explain/evidence';
import type { GraphqlClient } from './graphql';
import { inBatches, type Gathered } from './in-batches';

/** This many keys fit in a request of 5,000 bytes. */
const BATCH = 50;

const Named = v.nullable(
  v.object({ defaultNameRecord: v.nullable(v.object({ domain: v.string() })) }),
);

/** Each address's default SuiNS name. Its holder chose it, so it is a label and not evidence. */
export function fetchSuinsNames(
  graphql: GraphqlClient,
  addresses: readonly string[],
): Promise<Gathered<string>> {
  return inBatches([...new Set(addresses)], BATCH, async (batch) => {
    const { multiGetAddresses } = await graphql.query(
      {
        name: 'SuinsNames',
        parameters: '$keys: [AddressKey!]!',
        selection: 'multiGetAddresses(keys: $keys) { defaultNameRecord { domain } }',
        schema: v.object({ multiGetAddresses: v.pipe(v.array(Named), v.length(batch.length)) }),
        optionalField: 'defaultNameRecord',
      },
      { keys: batch.map((address) => ({ address })) },
    );
    return batch.flatMap((address, at): [string, string][] => {
      const domain = multiGetAddresses[at]?.defaultNameRecord?.domain ?? '';
      return v.is(SuinsName, domain) ? [[address, domain]] : [];
    });
  });
}
