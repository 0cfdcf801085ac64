import * as v from 'valibot';
import { Fault } from '../base/errors';
import { Base64, Digest, Id, Version } from '../sui/schemas';
import type { GraphqlClient } from './graphql';
import { BACK_PAGE_INFO, BackPageInfo, connection, type Listing } from './paging';

/** This many keys fit in a request of 5,000 bytes. */
export const KINDS_BATCH = 50;

/** `absent`: an account, or something unknown, deleted, wrapped or pruned. */
export type ObjectKind = 'package' | 'object' | 'absent';

const Present = v.nullable(v.object({ address: Id }));

export const Classified = v.object({ address: Id, asMovePackage: Present, asMoveObject: Present });
export const CLASSIFIED = 'address asMovePackage { address } asMoveObject { address }';

export function kindOf(id: string, object: v.InferOutput<typeof Classified> | null): ObjectKind {
  if (object === null) return 'absent';
  if (object.address === id && object.asMovePackage) return 'package';
  if (object.address === id && object.asMoveObject) return 'object';
  throw new Fault('inconsistent-data', `The Sui node did not say what ${id} is.`);
}

export async function fetchKinds(
  graphql: GraphqlClient,
  ids: readonly string[],
): Promise<ObjectKind[]> {
  const { multiGetObjects } = await graphql.query(
    {
      name: 'Classify',
      parameters: '$keys: [ObjectKey!]!',
      selection: `multiGetObjects(keys: $keys) { ${CLASSIFIED} }`,
      schema: v.object({
        multiGetObjects: v.pipe(v.array(v.nullable(Classified)), v.length(ids.length)),
      }),
    },
    { keys: ids.map((address) => ({ address })) },
  );
  return ids.map((id, index) => kindOf(id, multiGetObjects[index] ?? null));
}

const ObjectVersions = v.object({
  objectVersions: v.nullable(
    v.object({
      pageInfo: BackPageInfo,
      nodes: v.array(v.object({ version: Version, objectBcs: v.nullable(Base64) })),
    }),
  ),
});

/** Twenty objects of the largest size that Sui allows still fit in one reply. */
const OBJECT_HISTORY = {
  name: 'ObjectHistory',
  parameters: '$id: SuiAddress!, $before: String',
  selection: `objectVersions(address: $id, last: 20, before: $before) {
    ${BACK_PAGE_INFO} nodes { version objectBcs } }`,
  schema: ObjectVersions,
};

const HISTORY_PAGES = 200;

/** An object's states, newest first. The bytes are null where the node has pruned them. */
export function objectHistory(
  graphql: GraphqlClient,
  id: string,
): Listing<{ version: number; objectBcs: string | null }> {
  return connection("the object's states", HISTORY_PAGES, async (before) => {
    return (await graphql.query(OBJECT_HISTORY, { id, before })).objectVersions;
  });
}

export const TransactionBytes = v.nullable(
  v.object({ digest: Digest, transactionBcs: v.nullable(Base64) }),
);

/** Null for a transaction that the node does not know. It can also know one and lack its bytes. */
export async function fetchTransactionBytes(
  graphql: GraphqlClient,
  digest: string,
): Promise<v.InferOutput<typeof TransactionBytes>> {
  const { transaction } = await graphql.query(
    {
      name: 'ClaimedTransaction',
      parameters: '$digest: String!',
      selection: 'transaction(digest: $digest) { digest transactionBcs }',
      schema: v.object({ transaction: TransactionBytes }),
    },
    { digest },
  );
  return transaction;
}
