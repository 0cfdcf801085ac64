import { fetchLineage } from '../../services/lineage';
import { isSystemPackage } from '../../sui/ids';
import type { UpgradeCap } from '../../sui/upgrade-cap';
import type { Lookup } from '../lookup';
import { fetchRelease, type Release } from './cap-queries';
import { capInRegistry, capInRelease, destroyedAtPublish, isIn } from './find-cap';
import { authorityView, followCap, inWrapper, NOT_FOUND, type Search } from './follow-cap';
import type { AuthorityView } from './views';

/**
 * Who can upgrade a package, and how far. A service's fault throws: it never reads as "gone". While
 * the node has the package's transaction this takes three round trips: that, the cap, its holder.
 */
export async function readAuthority(
  lookup: Lookup,
  packageId: string,
  name?: string,
): Promise<AuthorityView> {
  if (isSystemPackage(packageId)) return authorityView(null, { kind: 'system' });
  const { graphql } = lookup;
  // For an ID that is no package, this throws the error that says so.
  const { transaction } = await lookup.movePackage(packageId);
  const [lineage, own] = await Promise.all([
    fetchLineage(graphql, packageId),
    fetchRelease(graphql, transaction, packageId),
  ]);
  const isOwn = (cap: UpgradeCap): boolean => isIn(lineage, cap.packageId);
  const search = (releases: Release[]): Search => ({ graphql, isOwn, releases });

  async function inReleases(releases: Release[]): Promise<AuthorityView | null> {
    const [trace] = releases.flatMap((release) => capInRelease(release, isOwn) ?? []);
    return trace ? followCap(search(releases), trace) : inWrapper(search(releases));
  }

  const first = await inReleases([own]);
  if (first && isSettled(first)) return first;

  // The newest release is the likeliest to be kept; the first shows a cap that was wrapped later.
  const others = await Promise.all(
    [...new Set([lineage.at(-1), lineage[0]])].flatMap((entry) =>
      entry?.transaction && entry.packageId !== packageId
        ? fetchRelease(graphql, entry.transaction, entry.packageId)
        : [],
    ),
  );
  const second = others.length > 0 ? await inReleases([...others, own]) : null;
  const released = second ?? first;
  if (released) return released;

  const destroyedBy = await destroyedAtPublish(lookup, lineage[0]?.packageId ?? packageId);
  if (destroyedBy) return authorityView(null, { kind: 'destroyed', transaction: destroyedBy });

  const registered = await capInRegistry(lookup, lineage, packageId, name);
  return registered ? followCap(search([]), registered) : NOT_FOUND;
}

/** Whether another release could add nothing. */
function isSettled({ holder }: AuthorityView): boolean {
  return holder.kind === 'wrapped' ? holder.wrapper !== null : holder.kind !== 'unknown';
}
