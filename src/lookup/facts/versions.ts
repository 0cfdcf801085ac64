import * as v from 'valibot';
import { Fault } from '../../base/errors';
import { knownLineages } from '../../services/known-lineages';
import { allVersions, lineageEntry, VersionNode } from '../../services/lineage';
import { PAGE_INFO, PageInfo } from '../../services/paging';
import { isSystemPackage } from '../../sui/ids';
import { Digest } from '../../sui/schemas';
import { isWholeLineage } from '../../verify/lineage';
import type { Lookup } from '../lookup';
import { Timestamp } from './graphql-fields';
import type { VersionsView } from './views';

const Dated = v.object({
  ...VersionNode.entries,
  previousTransaction: v.nullable(
    v.object({
      digest: Digest,
      effects: v.nullable(v.object({ timestamp: v.nullable(Timestamp) })),
    }),
  ),
});

const VERSION_DATES = {
  name: 'VersionDates',
  parameters: '$id: SuiAddress!, $after: String',
  selection: `packageVersions(address: $id, first: 50, after: $after) {
    ${PAGE_INFO} nodes { address version previousTransaction { digest effects { timestamp } } } }`,
  schema: v.object({
    packageVersions: v.nullable(v.object({ pageInfo: PageInfo, nodes: v.array(Dated) })),
  }),
  optionalField: 'previousTransaction',
};

/** Every version of a package's lineage with its date, or a `Fault`: never a part of it. */
export async function readVersions(lookup: Lookup, packageId: string): Promise<VersionsView> {
  const nodes = await allVersions(async (after) => {
    return (await lookup.graphql.query(VERSION_DATES, { id: packageId, after })).packageVersions;
  });
  const versions = nodes.map((node) => ({
    ...lineageEntry(node),
    publishedAt: node.previousTransaction?.effects?.timestamp ?? null,
  }));
  // The verdicts of these versions are asked for next.
  if (!isSystemPackage(packageId)) knownLineages(lookup.graphql).keep(nodes.map(lineageEntry));
  const whole = isSystemPackage(packageId)
    ? versions.length > 0 && versions.every((entry) => entry.packageId === packageId)
    : isWholeLineage(versions, packageId);
  if (whole) return { versions };

  // For an ID that is no package, this throws the error that says so.
  await lookup.movePackage(packageId);
  throw new Fault(
    'inconsistent-data',
    "The Sui node's list of versions is not whole. It may be lagging.",
  );
}
