import { Fault } from '../../base/errors';
import type { Summary } from '../../lookup/summary';
import { sameLineage, type WatchEntry } from '../../storage/watch-list/schema';
import {
  entryOf,
  updateEntries,
  updateEntry,
  watchedEntries,
} from '../../storage/watch-list/store';
import { checkLatest, versionCheckOf, type Checker } from './latest';
import { observe, observeVersion } from './observe';

type LookupOf = (network: string) => Promise<Checker>;

/** Watching a lineage again keeps what is known about it. */
export async function watch(
  lookupOf: LookupOf,
  network: string,
  packageId: string,
): Promise<WatchEntry> {
  const { report } = await checkLatest(await lookupOf(network), packageId);
  const { originalId, version, latestVersion } = report;
  if (
    originalId === null ||
    version === null ||
    latestVersion === null ||
    report.reason === 'inconsistent-data'
  ) {
    throw new Fault('network', "This package's versions could not be read. Try again later.");
  }
  const blank = {
    name: report.name,
    verified: false,
    repository: null,
    awaited: null,
    changes: [],
  };
  const fresh = observe(
    { network, originalId, packageId: report.packageId, version, latestVersion, ...blank },
    versionCheckOf(report),
  );
  const isIt = (entry: WatchEntry): boolean => sameLineage(entry, fresh);
  const entries = await updateEntries((all) => (all.some(isIt) ? all : [...all, fresh]));
  return entries.find(isIt) ?? fresh;
}

/** Learns from a check that was made for a badge or a report. */
export async function noteSummary(lookupOf: LookupOf, summary: Summary): Promise<void> {
  const entry = await entryOf(summary);
  if (!entry) return;
  // A verdict under another of the package's names says nothing about the watched name's.
  const otherName = entry.name !== null && summary.name !== null && summary.name !== entry.name;
  let unseenVersion = false;
  await updateEntry(entry, (known) => {
    const next = (otherName ? observeVersion : observe)(known, summary);
    unseenVersion = next.latestVersion > Math.max(known.latestVersion, next.version);
    return next;
  });
  if (unseenVersion) await recheck(lookupOf, entry);
}

/** One package's fault, or its network having been removed, does not hold up the rest. */
export async function recheckAll(lookupOf: LookupOf): Promise<void> {
  await Promise.allSettled((await watchedEntries()).map((entry) => recheck(lookupOf, entry)));
}

async function recheck(lookupOf: LookupOf, entry: WatchEntry): Promise<void> {
  const { report, refreshFault } = await checkLatest(
    await lookupOf(entry.network),
    entry.packageId,
  );
  // After a fault the report is the cached one, which may be older than what the entry knows.
  if (refreshFault) return;
  await updateEntry(entry, (known) => observe(known, versionCheckOf(report)));
}
