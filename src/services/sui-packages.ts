import * as v from 'valibot';
import { Fault } from '../errors';
import { isSystemPackage } from '../sui/ids';
import { Base64, Digest, Id, Version } from '../sui/schemas';
import type { LineageEntry } from '../verify/evidence';
import { isWholeLineage } from '../verify/lineage';
import type { GraphqlClient } from './graphql';
import { CLASSIFIED, Classified, kindOf, TransactionBytes } from './sui-objects';

/** Each package takes one paginated field, and a request may have five. */
export const PACKAGES_BATCH = 5;

const MAX_VERSIONS = 5000;

/** What the chain holds of an ID. */
export type ChainRecord = ChainPackage | { kind: 'object' } | { kind: 'absent' };

export interface ChainPackage {
  kind: 'package';
  version: number;
  objectBcs: string;
  transactionBcs: string | null;
  lineage: LineageEntry[];
}

const VersionsPage = v.nullable(
  v.object({
    pageInfo: v.object({ hasNextPage: v.boolean(), endCursor: v.nullable(v.string()) }),
    nodes: v.array(
      v.object({
        address: Id,
        version: Version,
        previousTransaction: v.nullable(v.object({ digest: Digest })),
      }),
    ),
  }),
);
type VersionsPage = v.InferOutput<typeof VersionsPage>;

const VERSIONS_PAGE =
  'pageInfo { hasNextPage endCursor } nodes { address version previousTransaction { digest } }';

const StoredObject = v.object({
  ...Classified.entries,
  version: Version,
  objectBcs: Base64,
  previousTransaction: TransactionBytes,
});

/**
 * Each package with its transaction and its lineage, in one round trip unless it has more than 50
 * versions. One package's fault does not spoil the others' answers.
 */
export async function fetchPackages(
  graphql: GraphqlClient,
  ids: readonly string[],
): Promise<Promise<ChainRecord>[]> {
  const aliases = ids.map((_, index) => `p${index}` as const);
  const lineages = aliases.map(
    (alias) => `${alias}: packageVersions(address: $${alias}, first: 50) { ${VERSIONS_PAGE} }`,
  );
  const objects = v.pipe(v.array(v.nullable(StoredObject)), v.length(ids.length));
  const pages: Record<`p${number}`, typeof VersionsPage> = Object.fromEntries(
    aliases.map((alias) => [alias, VersionsPage]),
  );
  // `package(address:)` would give the latest version; only `object` lookups give the exact one.
  const data = await graphql.query(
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
      ...Object.fromEntries(ids.map((id, index) => [`p${index}`, id])),
    },
  );

  return ids.map(async (id, index): Promise<ChainRecord> => {
    const object = data.multiGetObjects[index];
    if (!object) return { kind: 'absent' };
    if (kindOf(id, object) !== 'package') return { kind: 'object' };
    return {
      kind: 'package',
      version: object.version,
      objectBcs: object.objectBcs,
      transactionBcs: object.previousTransaction?.transactionBcs ?? null,
      lineage: isSystemPackage(id)
        ? []
        : await completeLineage(graphql, id, data[`p${index}`] ?? null),
    };
  });
}

export async function fetchLineage(graphql: GraphqlClient, id: string): Promise<LineageEntry[]> {
  return completeLineage(graphql, id, await fetchVersionsPage(graphql, id, null));
}

async function fetchVersionsPage(
  graphql: GraphqlClient,
  id: string,
  after: string | null,
): Promise<VersionsPage> {
  const { packageVersions } = await graphql.query(
    {
      name: 'Lineage',
      parameters: '$id: SuiAddress!, $after: String',
      selection: `packageVersions(address: $id, first: 50, after: $after) { ${VERSIONS_PAGE} }`,
      schema: v.object({ packageVersions: VersionsPage }),
      optionalField: 'previousTransaction',
    },
    { id, after },
  );
  return packageVersions;
}

async function completeLineage(
  graphql: GraphqlClient,
  id: string,
  first: VersionsPage,
): Promise<LineageEntry[]> {
  const lineage: LineageEntry[] = [];
  for (let page = first; page && page.nodes.length > 0;) {
    for (const { address, version, previousTransaction } of page.nodes) {
      lineage.push({
        packageId: address,
        version,
        transaction: previousTransaction?.digest ?? null,
      });
    }
    if (!page.pageInfo.hasNextPage && isWholeLineage(lineage, id)) return lineage;
    if (!page.pageInfo.hasNextPage || lineage.at(-1)?.version !== lineage.length) break;
    if (lineage.length >= MAX_VERSIONS) {
      throw new Fault('too-large', `The package has more than ${MAX_VERSIONS} versions.`);
    }
    page = await fetchVersionsPage(graphql, id, page.pageInfo.endCursor);
  }
  throw new Fault(
    'inconsistent-data',
    "The Sui node's list of versions is not whole. It may be lagging.",
  );
}
