import * as v from 'valibot';
import { Fault } from '../base/errors';
import { LIMITS } from '../base/limits';
import { Digest, Id, Version } from '../sui/schemas';
import type { LineageEntry } from '../verify/evidence';
import { isWholeLineage } from '../verify/lineage';
import type { GraphqlClient } from './graphql';
import { knownLineages } from './known-lineages';
import { connection, itemsOf, PAGE_INFO, PageInfo, type Connection } from './paging';

/** Room for pages that are a quarter full. */
const MAX_PAGES = Math.ceil((4 * LIMITS.versions) / 50);

export const VersionNode = v.object({
  address: Id,
  version: Version,
  previousTransaction: v.nullable(v.object({ digest: Digest })),
});
type VersionNode = v.InferOutput<typeof VersionNode>;

export const VersionsPage = v.nullable(
  v.object({ pageInfo: PageInfo, nodes: v.array(VersionNode) }),
);
export type VersionsPage = v.InferOutput<typeof VersionsPage>;

export const VERSIONS_PAGE = `${PAGE_INFO} nodes { address version previousTransaction { digest } }`;

/** The lineage as the node has it now. Only the versions after those already known are read. */
export async function fetchLineage(graphql: GraphqlClient, id: string): Promise<LineageEntry[]> {
  const known = knownLineages(graphql).of(id);
  return requireWhole(await extend(graphql, id, known, undefined), id);
}

/** Reads on from the first page after `known`. The versions of one lineage share that reading. */
export async function completeLineage(
  graphql: GraphqlClient,
  id: string,
  known: LineageEntry[],
  first: VersionsPage,
): Promise<LineageEntry[]> {
  const originalId = known[0]?.packageId ?? first?.nodes[0]?.address;
  const read = (): Promise<LineageEntry[]> => extend(graphql, id, known, first);
  if (!originalId || !first?.pageInfo.hasNextPage) return read();
  // Another version's reading may have ended while this page was on its way.
  const meanwhile = knownLineages(graphql).of(id);
  return meanwhile.length > known.length
    ? meanwhile
    : knownLineages(graphql).reading(originalId, read);
}

export function requireWhole(lineage: LineageEntry[], id: string): LineageEntry[] {
  if (isWholeLineage(lineage, id)) return lineage;
  throw new Fault(
    'inconsistent-data',
    "The Sui node's list of versions is not whole. It may be lagging.",
  );
}

/** Every node of a list of versions that starts after `skipped` of them. */
export async function allVersions<Node>(
  fetchPage: (after: string | null) => Promise<Connection<Node> | null>,
  skipped = 0,
): Promise<Node[]> {
  const room = LIMITS.versions - skipped;
  const nodes = await itemsOf(connection('versions', MAX_PAGES, fetchPage), room + 1);
  if (nodes.length <= room) return nodes;
  throw new Fault('too-large', `The package has more than ${LIMITS.versions} versions.`);
}

export function lineageEntry({ address, version, previousTransaction }: VersionNode): LineageEntry {
  return { packageId: address, version, transaction: previousTransaction?.digest ?? null };
}

async function extend(
  graphql: GraphqlClient,
  id: string,
  known: LineageEntry[],
  first: VersionsPage | undefined,
): Promise<LineageEntry[]> {
  const nodes = await allVersions(
    async (after) =>
      after === null && first !== undefined ? first : fetchPage(graphql, id, known.length, after),
    known.length,
  );
  if (nodes.length === 0) return known;
  const lineage = [...known, ...nodes.map(lineageEntry)];
  knownLineages(graphql).keep(lineage);
  return lineage;
}

async function fetchPage(
  graphql: GraphqlClient,
  id: string,
  known: number,
  after: string | null,
): Promise<VersionsPage> {
  const { packageVersions } = await graphql.query(
    {
      name: 'Lineage',
      parameters: '$id: SuiAddress!, $known: UInt53, $after: String',
      selection: `packageVersions(address: $id, first: 50, after: $after,
        filter: { afterVersion: $known }) { ${VERSIONS_PAGE} }`,
      schema: v.object({ packageVersions: VersionsPage }),
      optionalField: 'previousTransaction',
    },
    { id, known, after },
  );
  return packageVersions;
}
