import { Fault, InputError } from '../../base/errors';
import { PACKAGE_INFO_PACKAGES } from '../../provenance/package-info';
import { fetchListing, type LiveListing } from '../../services/listing-objects';
import { fetchTransactionBytes } from '../../services/sui-objects';
import { fetchPackages } from '../../services/sui-packages';
import { fetchLineage } from '../../services/lineage';
import type { Evidence } from '../../verify/evidence';
import type { Lookup } from '../lookup';

export interface FoundRelease {
  /** With no name record yet. */
  evidence: Evidence;
  version: number;
  listing: LiveListing & { owner: string };
}

/** The version of a name's package that a transaction created, and the listing that is to hold it. */
export async function findRelease(
  { graphql, mvr, network }: Lookup,
  name: string,
  transaction: string,
): Promise<FoundRelease> {
  const record = await mvr.nameRecord(name, null);
  if (!record?.package_info) {
    throw new InputError(
      `The Move Registry has no package under ${name} on ${network.name}. Register it first.`,
    );
  }
  const lineage = await fetchLineage(graphql, record.package_address);
  const created = lineage.find((entry) => entry.transaction === transaction);
  if (!created) {
    if (await fetchTransactionBytes(graphql, transaction)) {
      throw new InputError(
        `Transaction ${transaction} created no version of ${name} that the node lists. Give the digest of its Publish or Upgrade.`,
      );
    }
    throw new Fault(
      'transaction-missing',
      `The node does not know transaction ${transaction}. A new one can take some seconds.`,
    );
  }
  const { packageId, version } = created;
  const [stored, listing] = await Promise.all([
    fetchPackages(graphql, [packageId]).get(packageId),
    fetchListing(graphql, record.package_info.id, version),
  ]);
  if (stored?.kind !== 'package')
    throw new Fault('inconsistent-data', `The node lists ${packageId}, and does not have it.`);

  const { id, owner, registryPackage, packageAddress } = listing;
  // The transaction calls this package, so on a public chain no node's word is taken for it.
  const expected = PACKAGE_INFO_PACKAGES.get(network.chainId) ?? registryPackage;
  if (registryPackage !== expected || !lineage.some((entry) => entry.packageId === packageAddress))
    throw new Fault('inconsistent-data', `${id} is not the registry's PackageInfo for ${name}.`);
  if (owner === null)
    throw new InputError(`No address owns the PackageInfo ${id}, so none can sign for it.`);

  const { objectBcs, transactionBcs } = stored;
  const chain = { packageId, objectBcs, transactionBcs, lineage, registry: null };
  const evidence = { evidenceVersion: 1, network: network.name, ...chain } as const;
  return { evidence, version, listing: { ...listing, owner } };
}
