import * as v from 'valibot';
import type { ObjectReference } from '../sui/transaction/transaction';
import type { GraphqlClient } from './graphql';
import { inBatches, type Gathered } from './in-batches';
import { objectState, ObjectState, OPTIONAL_IN_STATE } from './object-fields';

/** This many keys, with their versions, fit in a request of 5,000 bytes. */
const BATCH = 40;

/** By ID, each at the version that its reference pins, or else as it is now. */
export function fetchInputObjects(
  graphql: GraphqlClient,
  references: readonly ObjectReference[],
): Promise<Gathered<ObjectState>> {
  return inBatches(references, BATCH, async (batch) => {
    const { multiGetObjects } = await graphql.query(
      {
        name: 'InputObjects',
        parameters: '$keys: [ObjectKey!]!',
        selection: `multiGetObjects(keys: $keys) { ${objectState()} }`,
        schema: v.object({ multiGetObjects: v.pipe(v.array(ObjectState), v.length(batch.length)) }),
        optionalField: OPTIONAL_IN_STATE,
      },
      { keys: batch.map(keyOf) },
    );
    return batch.flatMap(({ objectId }, at): [string, ObjectState][] => {
      const state = multiGetObjects[at];
      return state?.id === objectId ? [[objectId, state]] : [];
    });
  });
}

function keyOf({ objectId: address, version, digest }: ObjectReference) {
  const isPinned = version !== null && digest !== null && Number.isSafeInteger(Number(version));
  return isPinned ? { address, version: Number(version) } : { address };
}
