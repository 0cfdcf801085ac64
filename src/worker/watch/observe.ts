import type { Summary, WatchChange } from '../../lookup/summary';
import type { WatchEntry } from '../../storage/watch-list/schema';

/** What one check said about one version of a lineage. */
export type VersionCheck = Pick<
  Summary,
  'packageId' | 'name' | 'version' | 'latestVersion' | 'verdict' | 'reason' | 'repository'
>;

/** The entry after a sighting, with any change added to those not yet dismissed. */
export function observe(entry: WatchEntry, check: VersionCheck): WatchEntry {
  const upgraded = observeVersion(entry, check);
  // An old version loses its metadata to the next release, and a lagging node takes it for the latest.
  if (check.verdict === 'unavailable' || check.version !== upgraded.latestVersion) {
    return upgraded;
  }
  const verified = check.verdict === 'verified';
  const [from, to] = [entry.repository, verified ? check.repository : null];
  let { changes, awaited } = upgraded;
  if (entry.verified && !verified) {
    const late = check.reason === 'other-version' && !changes.some(isLoss);
    awaited = late ? check.version : null;
    changes = withChange(changes, { kind: 'lost-provenance' });
  }
  // A release upgrades first and writes its provenance after. Catching it in between is no loss.
  if (verified && awaited === check.version) {
    awaited = null;
    changes = changes.filter((change) => !isLoss(change));
  }
  if (from !== null && to !== null && from.toLowerCase() !== to.toLowerCase()) {
    changes = withChange(changes, { kind: 'other-repository', from, to });
  }
  return {
    ...upgraded,
    name: check.name ?? entry.name,
    verified,
    repository: to ?? from,
    awaited,
    changes,
  };
}

/**
 * Takes only the version numbers from a sighting. They count even without a verdict: a publisher
 * could otherwise hide an upgrade behind provenance that is too large or in an unknown format.
 */
export function observeVersion(entry: WatchEntry, check: VersionCheck): WatchEntry {
  const { packageId, version, latestVersion, reason } = check;
  if (version === null || latestVersion === null || reason === 'inconsistent-data') return entry;
  const moved = version > entry.version ? { ...entry, packageId, version } : entry;
  const to = Math.max(version, latestVersion);
  if (to <= entry.latestVersion) return moved;
  const earlier = entry.changes.find((change) => change.kind === 'upgraded');
  const upgrade: WatchChange = { kind: 'upgraded', from: earlier?.from ?? entry.latestVersion, to };
  const changes = earlier
    ? entry.changes.map((change) => (change === earlier ? upgrade : change))
    : [...entry.changes, upgrade];
  return { ...moved, latestVersion: to, changes };
}

function isLoss({ kind }: WatchChange): boolean {
  return kind === 'lost-provenance';
}

function withChange(changes: WatchChange[], change: WatchChange): WatchChange[] {
  const said = changes.some((other) => JSON.stringify(other) === JSON.stringify(change));
  return said ? changes : [...changes, change];
}
