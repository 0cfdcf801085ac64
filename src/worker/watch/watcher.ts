import { Fault, failureOf } from '../../base/errors';
import { readAuthority } from '../../lookup/authority/read-authority';
import type { AuthorityView } from '../../lookup/authority/views';
import type { Control } from '../../lookup/control';
import type { Lookup } from '../../lookup/lookup';
import type { Summary } from '../../lookup/summary';
import { sameLineage, type WatchEntry } from '../../storage/watch-list/schema';
import {
  entryOf,
  updateEntries,
  updateEntry,
  watchedEntries,
} from '../../storage/watch-list/store';
import { controlOf } from './control-of';
import { checkLatest, versionCheckOf } from './latest';
import { observe, observeVersion } from './observe';
import { observeControl } from './observe-control';

type LookupOf = (network: string) => Promise<Lookup>;

/** Watching a lineage again keeps what is known about it. */
export async function watch(
  lookupOf: LookupOf,
  network: string,
  packageId: string,
): Promise<WatchEntry> {
  const lookup = await lookupOf(network);
  const { report } = await checkLatest(lookup, packageId);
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
  const checked = observe(
    { network, originalId, packageId: report.packageId, version, latestVersion, ...blank },
    versionCheckOf(report),
  );
  const fresh = observeControl(checked, await readControl(lookup, checked));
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

/** Reads who can upgrade a package for a report or a card, and learns from it if it is watched. */
export async function readNotedAuthority(
  lookup: Lookup,
  packageId: string,
  name?: string,
): Promise<AuthorityView> {
  const authority = await readAuthority(lookup, packageId, name);
  const entry = await entryOf({ network: lookup.network.name, packageId, originalId: null });
  if (entry) await updateEntry(entry, (known) => observeControl(known, controlOf(authority)));
  return authority;
}

/** One package's fault, or its network having been removed, does not hold up the rest. */
export async function recheckAll(lookupOf: LookupOf): Promise<void> {
  await Promise.allSettled((await watchedEntries()).map((entry) => recheck(lookupOf, entry)));
}

async function recheck(lookupOf: LookupOf, entry: WatchEntry): Promise<void> {
  const lookup = await lookupOf(entry.network);
  const [{ report, refreshFault }, control] = await Promise.all([
    checkLatest(lookup, entry.packageId),
    readControl(lookup, entry),
  ]);
  await updateEntry(entry, (known) =>
    // After a fault the report is the cached one, which may be older than what the entry knows.
    observeControl(refreshFault ? known : observe(known, versionCheckOf(report)), control),
  );
}

async function readControl(lookup: Lookup, entry: WatchEntry): Promise<Control | null> {
  // A cap that is gone never comes back.
  if (entry.control?.holder.kind === 'nobody') return null;
  const authority = await readAuthority(lookup, entry.packageId, entry.name ?? undefined).catch(
    failureOf,
  );
  return 'problem' in authority ? null : controlOf(authority);
}
