import * as v from 'valibot';
import { isSystemPackage } from '../sui/ids';
import { Base64, Version } from '../sui/schemas';
import type { LineageEntry } from '../verify/evidence';
import type { GraphqlClient } from './graphql';
import { knownLineages } from './known-lineages';
import { completeLineage, requireWhole, VERSIONS_PAGE, VersionsPage } from './lineage';
import { CLASSIFIED, Classified, kindOf, TransactionBytes } from './sui-objects';

/** Each lineage takes one paginated field, and a request may have five. */
const LINEAGES_BATCH = 5;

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
  return new Map(batchesOf(graphql, ids).flatMap((families) => fetchBatch(graphql, families)));
}

function batchesOf(graphql: GraphqlClient, ids: readonly string[]): Family[][] {
  const batches: Family[][] = [];
  let [batch, size]: [Family[], number] = [[], 0];
  for (const id of ids) {
    const known = knownLineages(graphql).of(id);
    let family = known.length > 0 ? batch.find((other) => other.known === known) : undefined;
    if (size === PACKAGES_BATCH || (!family && batch.length === LINEAGES_BATCH)) {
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
  const lineages = families.map(
    ({ known }, index) => `p${index}: packageVersions(address: $p${index}, first: 50,
      filter: { afterVersion: ${known.length} }) { ${VERSIONS_PAGE} }`,
  );
  const objects = v.pipe(v.array(v.nullable(StoredObject)), v.length(ids.length));
  const pages: Record<`p${number}`, typeof VersionsPage> = Object.fromEntries(
    aliases.map((alias) => [alias, VersionsPage]),
  );
  // `package(address:)` would give the latest version; only `object` lookups give the exact one.
  return graphql.query(
    {
      name: 'Packages',
      parameters: [
        '$keys: [ObjectKey!]!',
        ...aliases.map((alias) => `$${alias}: SuiAddress!`),
      ].join(),
      selection: `multiGetObjects(keys: $keys) {
        ${CLASSIFIED} version objectBcs previousTransaction { digest transactionBcs }
      } ${lineages.join(' ')}`,
      schema: v.intersect([v.object({ multiGetObjects: objects }), v.object(pages)]),
      optionalField: 'previousTransaction',
    },
    {
      keys: ids.map((address) => ({ address })),
      ...Object.fromEntries(families.map((family, index) => [`p${index}`, family.ids[0]])),
    },
  );
}
