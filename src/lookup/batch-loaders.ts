import DataLoader from 'dataloader';
import type { GraphqlClient } from '../services/graphql';
import { MVR_BATCH, type MvrClient } from '../services/mvr';
import { fetchKinds, KINDS_BATCH, type ObjectKind } from '../services/sui-objects';
import { fetchPackages, type ChainRecord } from '../services/sui-packages';

/** Single lookups that travel in bulk requests with whatever else is asked at about that time. */
export interface Loaders {
  kind(id: string): Promise<ObjectKind>;
  chain(id: string): Promise<ChainRecord>;
  defaultName(id: string): Promise<string | null>;
  idOfName(name: string): Promise<string | null>;
}

const GATHER_MS = 4;

export function createLoaders(graphql: GraphqlClient, mvr: MvrClient): Loaders {
  const inOrder = (found: Map<string, string>, keys: string[]): (string | null)[] =>
    keys.map((key) => found.get(key) ?? null);
  return {
    // Ten requests' answers come back together, so that their packages share the next requests.
    kind: batched(KINDS_BATCH, 10, (ids) => fetchKinds(graphql, ids)),
    chain: coalesced(Infinity, async (ids) => {
      const records = fetchPackages(graphql, ids);
      return ids.map((id) => answerFor(id, records.get(id)));
    }),
    defaultName: batched(MVR_BATCH, 1, async (ids) => inOrder(await mvr.defaultNames(ids), ids)),
    idOfName: batched(MVR_BATCH, 1, async (names) => inOrder(await mvr.resolve(names), names)),
  };
}

function batched<Value>(
  keysInRequest: number,
  requestsInBatch: number,
  request: (keys: string[]) => Promise<Value[]>,
): (key: string) => Promise<Value> {
  return coalesced(keysInRequest * requestsInBatch, async (keys) => {
    const replies = Array.from({ length: Math.ceil(keys.length / keysInRequest) }, (_, index) =>
      request(keys.slice(index * keysInRequest, (index + 1) * keysInRequest)),
    );
    const values = keys.map(async (key, index) =>
      answerFor(key, (await replies[Math.floor(index / keysInRequest)])?.[index % keysInRequest]),
    );
    await Promise.allSettled(values);
    return values;
  });
}

function coalesced<Value>(
  maxBatchSize: number,
  load: (keys: readonly string[]) => Promise<Promise<Value>[]>,
): (key: string) => Promise<Value> {
  // Each value stays a promise of its own, so that one failed request fails only its own keys.
  const loader = new DataLoader<string, { value: Promise<Value> }>(
    async (keys) => {
      loader.clearAll();
      return (await load(keys)).map((value) => ({ value }));
    },
    { maxBatchSize, batchScheduleFn: (dispatch) => setTimeout(dispatch, GATHER_MS) },
  );
  return async (key) => (await loader.load(key)).value;
}

function answerFor<Value>(key: string, value: Value | undefined): Value {
  if (value === undefined) throw new Error(`No answer for ${key}.`);
  return value;
}
