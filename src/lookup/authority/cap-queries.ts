import { bytesToHex } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import {
  HELD,
  HeldNode,
  heldObject,
  OPTIONAL_IN_HELD,
  type HeldObject,
} from '../../services/held-objects';
import { fetchLastTransactions } from '../../services/object-transactions';
import { PAGE_INFO, PageInfo } from '../../services/paging';
import { Base64, Digest, Id } from '../../sui/schemas';
import { parseUpgradeCap, UPGRADE_CAP_TYPE, type UpgradeCap } from '../../sui/upgrade-cap';
import { allPages } from '../facts/graphql-fields';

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
  address: Id,
  idDeleted: v.nullable(v.boolean()),
  inputState: State,
  outputState: State,
});

const CAP_CHANGES = {
  name: 'CapChanges',
  parameters: '$digest: String!, $after: String',
  selection: `transactionEffects(digest: $digest) { objectChanges(first: 50, after: $after) {
    ${PAGE_INFO} nodes { address idDeleted inputState { ${STATE} } outputState { ${STATE} } } } }`,
  schema: v.object({
    transactionEffects: v.nullable(
      v.object({
        objectChanges: v.nullable(v.object({ pageInfo: PageInfo, nodes: v.array(Change) })),
      }),
    ),
  }),
};

/** What the transaction that created one version shows of the cap. */
export interface Release {
  digest: string;
  /** The UpgradeCaps that it changed, and whether it deleted each. */
  caps: { cap: UpgradeCap; deleted: boolean }[];
  /** The other objects that it wrote with the version's ID in them, as a wrapped cap would be. */
  mentions: string[];
}

export async function fetchRelease(
  graphql: GraphqlClient,
  digest: string,
  packageId: string,
): Promise<Release> {
  const changes = await allPages('changed objects', async (after) => {
    return (await graphql.query(CAP_CHANGES, { digest, after })).transactionEffects?.objectChanges;
  });
  const release: Release = { digest, caps: [], mentions: [] };
  for (const { address, idDeleted, inputState, outputState } of changes) {
    const contents = (outputState ?? inputState)?.asMoveObject?.contents;
    if (!contents) continue;
    const bytes = base64Bytes(contents.bcs);
    if (contents.type.repr === UPGRADE_CAP_TYPE) {
      release.caps.push({ cap: parseUpgradeCap(bytes), deleted: idDeleted === true });
    } else if (outputState && bytesToHex(bytes).includes(packageId.slice(2))) {
      release.mentions.push(address);
    }
  }
  return release;
}

export interface LastEffects {
  digest: string;
  effectsBcs: Uint8Array;
}

const Last = v.object({
  digest: Digest,
  effects: v.nullable(v.object({ effectsBcs: v.nullable(Base64) })),
});

// The last transaction matters only for a cap that is gone. Asking now saves a round trip then.
const LIVE_CAP = {
  name: 'LiveObject',
  parameters: '$id: SuiAddress!',
  selection: `object(address: $id) { ${HELD} }
    transactions(last: 1, filter: { affectedObject: $id }) { nodes { digest effects { effectsBcs } } }`,
  schema: v.object({
    object: v.nullable(HeldNode),
    transactions: v.nullable(v.object({ nodes: v.array(Last) })),
  }),
  optionalField: [...OPTIONAL_IN_HELD, 'transactions'],
};

/** The cap as it is now, or else the last transaction that touched it, where the node has that. */
export async function fetchCap(
  graphql: GraphqlClient,
  id: string,
): Promise<{ live: HeldObject | null; last: LastEffects | null }> {
  const { object, transactions } = await graphql.query(LIVE_CAP, { id });
  if (object) return { live: heldObject(id, object), last: null };
  const [quick] = transactions?.nodes ?? [];
  const effects = quick?.effects?.effectsBcs;
  if (effects)
    return { live: null, last: { digest: quick.digest, effectsBcs: base64Bytes(effects) } };
  // An empty page may be a short one, or a fault that the request above let pass.
  const [last] = await fetchLastTransactions(graphql, 'CapFate', id, 1);
  return { live: null, last: last?.effectsBcs ? { ...last, effectsBcs: last.effectsBcs } : null };
}

const OBJECT_BYTES = {
  name: 'ObjectBytes',
  parameters: '$id: SuiAddress!',
  selection: 'object(address: $id) { address objectBcs }',
  schema: v.object({ object: v.nullable(v.object({ address: Id, objectBcs: Base64 })) }),
};

/** Null for an object that is deleted, wrapped or unknown. */
export async function fetchLiveObject(
  graphql: GraphqlClient,
  id: string,
): Promise<Uint8Array | null> {
  const { object } = await graphql.query(OBJECT_BYTES, { id });
  if (object === null || object.address === id) return object && base64Bytes(object.objectBcs);
  throw new Fault('inconsistent-data', `The Sui node returned another object for ${id}.`);
}
