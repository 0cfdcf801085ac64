import * as v from 'valibot';
import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import { fetchLastTransactions } from '../../services/object-transactions';
import { PAGE_INFO, PageInfo } from '../../services/paging';
import { Base64, Id } from '../../sui/schemas';
import { parseUpgradeCap, UPGRADE_CAP_TYPE, type UpgradeCap } from '../../sui/upgrade-cap';
import { allPages } from './graphql-fields';

const STATE = 'asMoveObject { contents { type { repr } bcs } }';

const State = v.nullable(
  v.object({
    asMoveObject: v.nullable(
      v.object({
        contents: v.nullable(v.object({ type: v.object({ repr: v.string() }), bcs: Base64 })),
      }),
    ),
  }),
);

const Change = v.object({
  idDeleted: v.nullable(v.boolean()),
  inputState: State,
  outputState: State,
});

const CAP_CHANGES = {
  name: 'CapChanges',
  parameters: '$digest: String!, $after: String',
  selection: `transactionEffects(digest: $digest) { objectChanges(first: 50, after: $after) {
    ${PAGE_INFO} nodes { idDeleted inputState { ${STATE} } outputState { ${STATE} } } } }`,
  schema: v.object({
    transactionEffects: v.nullable(
      v.object({
        objectChanges: v.nullable(v.object({ pageInfo: PageInfo, nodes: v.array(Change) })),
      }),
    ),
  }),
};

/** The UpgradeCaps that a transaction changed, and whether it deleted each. */
export async function fetchChangedCaps(
  graphql: GraphqlClient,
  digest: string,
): Promise<{ cap: UpgradeCap; deleted: boolean }[]> {
  const changes = await allPages('changed objects', async (after) => {
    return (await graphql.query(CAP_CHANGES, { digest, after })).transactionEffects?.objectChanges;
  });
  return changes.flatMap(({ idDeleted, inputState, outputState }) => {
    const contents = (outputState ?? inputState)?.asMoveObject?.contents;
    if (contents?.type.repr !== UPGRADE_CAP_TYPE) return [];
    return [{ cap: parseUpgradeCap(base64Bytes(contents.bcs)), deleted: idDeleted === true }];
  });
}

const LIVE_OBJECT = {
  name: 'LiveObject',
  parameters: '$id: SuiAddress!',
  selection: 'object(address: $id) { address objectBcs }',
  schema: v.object({ object: v.nullable(v.object({ address: Id, objectBcs: Base64 })) }),
};

/** Null for an object that is deleted, wrapped or unknown. */
export async function fetchLiveObject(
  graphql: GraphqlClient,
  id: string,
): Promise<Uint8Array | null> {
  const { object } = await graphql.query(LIVE_OBJECT, { id });
  if (object === null || object.address === id) return object && base64Bytes(object.objectBcs);
  throw new Fault('inconsistent-data', `The Sui node returned another object for ${id}.`);
}

/** The last transaction that touched an object. */
export async function fetchLastEffects(
  graphql: GraphqlClient,
  id: string,
): Promise<{ digest: string; effectsBcs: Uint8Array } | null> {
  const [last] = await fetchLastTransactions(graphql, 'CapFate', id, 1);
  return last?.effectsBcs ? { digest: last.digest, effectsBcs: last.effectsBcs } : null;
}
