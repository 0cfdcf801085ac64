import * as v from 'valibot';
import { Fault } from '../base/errors';
import { isSystemPackage } from '../sui/ids';
import { Base64, Version } from '../sui/schemas';
import type { LineageEntry } from '../verify/evidence';
import type { GraphqlClient } from './graphql';
import { knownLineages } from './known-lineages';
import { completeLineage, requireWhole, VERSIONS_PAGE, VersionsPage } from './lineage';
import { CLASSIFIED, Classified, kindOf, TransactionBytes } from './sui-objects';

/** Each lineage takes one paginated field. A request may have 21, and on an older node five. */
const LINEAGES_BATCH = 21;
const OLDER_LINEAGES_BATCH = 5;

/** This many packages and transactions of the largest size that Sui allows fit in one reply. */
const PACKAGES_BATCH = 25;

/** What the chain holds of an ID. */
export type ChainRecord = ChainPackage | { kind: 'object' } | { kind: 'absent' };

export interface ChainPackage {
  kind: 'package';
  version: number;
  objectBcs: string;
  transactionBcs: string | null;
  lineage: LineageEntry[];
}

/** The IDs that are known to be of one lineage. An ID that is new to us stands alone. */
interface Family {
  ids: [string, ...string[]];
  known: LineageEntry[];
}

const StoredObject = v.object({
  ...Classified.entries,
  version: Version,
  objectBcs: Base64,
  previousTransaction: TransactionBytes,
});

/**
 * Each package with its transaction and its lineage, in as few requests as hold them, and in one
 * round trip unless it has over 50 new versions. One package's fault does not spoil the others.
 */
export function fetchPackages(
  graphql: GraphqlClient,
  ids: readonly string[],
): Map<string, Promise<ChainRecord>> {
  return new Map(
    batchesOf(graphql, ids, LINEAGES_BATCH).flatMap((families) => fetchOrSplit(graphql, families)),
  );
}

/** A batch that is too much for this node is asked for again in smaller ones. */
function fetchOrSplit(
  graphql: GraphqlClient,
  families: Family[],
): [string, Promise<ChainRecord>][] {
  const records = fetchBatch(graphql, families);
  if (families.length <= OLDER_LINEAGES_BATCH) return records;
  const ids = records.map(([id]) => id);
  let again: Map<string, Promise<ChainRecord>> | undefined;
  function inSmaller(): Map<string, Promise<ChainRecord>> {
    const batches = batchesOf(graphql, ids, OLDER_LINEAGES_BATCH);
    const smaller = new Map(batches.flatMap((batch) => fetchBatch(graphql, batch)));
    // Those that the first request did answer are never awaited.
    smaller.forEach((record) => void record.catch(() => {}));
    return smaller;
  }
  return records.map(([id, record]) => [
    id,
    record.catch((error: unknown) => {
      if (error instanceof Fault && error.reason === 'too-large')
        return (again ??= inSmaller()).get(id) ?? record;
      throw error;
    }),
  ]);
}

function batchesOf(graphql: GraphqlClient, ids: readonly string[], lineages: number): Family[][] {
  const batches: Family[][] = [];
  let [batch, size]: [Family[], number] = [[], 0];
  for (const id of ids) {
    const known = knownLineages(graphql).of(id);
    let family = known.length > 0 ? batch.find((other) => other.known === known) : undefined;
    if (size === PACKAGES_BATCH || (!family && batch.length === lineages)) {
      [batch, size, family] = [[], 0, undefined];
    }
    if (size++ === 0) batches.push(batch);
    if (family) family.ids.push(id);
    else batch.push({ ids: [id], known });
  }
  return batches;
}

function fetchBatch(graphql: GraphqlClient, families: Family[]): [string, Promise<ChainRecord>][] {
  const ids = families.flatMap((family) => family.ids);
  const reply = queryPackages(graphql, ids, families);
  return families.flatMap((family, index) => {
    let lineage: Promise<LineageEntry[]> | undefined;
    async function recordOf(id: string): Promise<ChainRecord> {
      const data = await reply;
      const object = data.multiGetObjects[ids.indexOf(id)];
      if (!object) return { kind: 'absent' };
      if (kindOf(id, object) !== 'package') return { kind: 'object' };
      const { version, objectBcs, previousTransaction } = object;
      const transactionBcs = previousTransaction?.transactionBcs ?? null;
      const record = { kind: 'package', version, objectBcs, transactionBcs } as const;
      if (isSystemPackage(id)) return { ...record, lineage: [] };
      lineage ??= completeLineage(graphql, family.ids[0], family.known, data[`p${index}`] ?? null);
      return { ...record, lineage: requireWhole(await lineage, id) };
    }
    return family.ids.map((id): [string, Promise<ChainRecord>] => [id, recordOf(id)]);
  });
}

function queryPackages(graphql: GraphqlClient, ids: string[], families: Family[]) {
  const aliases = families.map((_, index) => `p${index}` as const);
  // To fit in 5,000 bytes, each ID is sent once and the fields of a page are spelled once.
  const variableOf = (id: string): string => `$i${ids.indexOf(id)}`;
  const keys = ids.map((id) => `{address:${variableOf(id)}}`);
  const lineages = families.map(({ ids: [id], known }, index) => {
    const filter = known.length > 0 ? `,filter:{afterVersion:${known.length}}` : '';
    return `p${index}:packageVersions(address:${variableOf(id)},first:50${filter}){...Page}`;
  });
  const objects = v.pipe(v.array(v.nullable(StoredObject)), v.length(ids.length));
  const pages: Record<`p${number}`, typeof VersionsPage> = Object.fromEntries(
    aliases.map((alias) => [alias, VersionsPage]),
  );
  // `package(address:)` would give the latest version; only `object` lookups give the exact one.
  return graphql.query(
    {
      name: 'Packages',
      parameters: ids.map((id) => `${variableOf(id)}:SuiAddress!`).join(),
      fragments: `fragment Page on MovePackageConnection { ${VERSIONS_PAGE} }`,
      selection: `multiGetObjects(keys: [${keys.join()}]) {
        ${CLASSIFIED} version objectBcs previousTransaction { digest transactionBcs }
      } ${lineages.join(' ')}`,
      schema: v.intersect([v.object({ multiGetObjects: objects }), v.object(pages)]),
      optionalField: 'previousTransaction',
    },
    Object.fromEntries(ids.map((id, index) => [`i${index}`, id])),
  );
}
