import * as v from 'valibot';
import type { Summary, WatchChange } from '../../lookup/summary';
import type { LineageRef } from '../../protocol/watch';
import { storedValue } from '../settings/stored-value';
import type { Format } from '../settings/versioned';
import { sameLineage, WatchEntry, WatchList } from './schema';

export const WATCH_FORMAT: Format<WatchList> = {
  title: 'The watch list',
  versionKey: 'watchVersion',
  version: 1,
  schema: WatchList,
};

function readable(entry: unknown): WatchEntry[] {
  const parsed = v.safeParse(WatchEntry, entry);
  return parsed.success ? [parsed.output] : [];
}

function readableEntries({ packages }: Record<string, unknown>): WatchList {
  const entries: unknown[] = Array.isArray(packages) ? packages : [];
  return { watchVersion: 1, packages: entries.flatMap(readable) };
}

export const storedWatchList = storedValue('watchList', WATCH_FORMAT, readableEntries);

// Every badge asks, so the list is read once and kept until it changes.
let kept: Promise<WatchEntry[]> | null = null;

function forget(): void {
  kept = null;
}

export function watchedEntries(): Promise<WatchEntry[]> {
  if (kept) return kept;
  const stop = storedWatchList.onChanged(() => {
    stop();
    forget();
  });
  kept = storedWatchList.read().then(({ packages }) => packages);
  kept.catch(forget);
  return kept;
}

export async function updateEntries(
  change: (entries: WatchEntry[]) => WatchEntry[],
): Promise<WatchEntry[]> {
  const { packages } = await storedWatchList.update((list) => ({
    ...list,
    packages: change(list.packages),
  }));
  forget();
  return packages;
}

/** Does nothing if the lineage is no longer watched. */
export async function updateEntry(
  lineage: LineageRef,
  change: (entry: WatchEntry) => WatchEntry,
): Promise<void> {
  await updateEntries((entries) =>
    entries.map((entry) => (sameLineage(entry, lineage) ? change(entry) : entry)),
  );
}

type Version = Pick<Summary, 'network' | 'packageId' | 'originalId'>;

/** After a fault a summary can lack its lineage, and then the IDs that we know have to do. */
export async function entryOf(version: Version): Promise<WatchEntry | undefined> {
  const { network, packageId, originalId } = version;
  return (await watchedEntries()).find(
    (entry) =>
      entry.network === network &&
      (entry.originalId === (originalId ?? packageId) || entry.packageId === packageId),
  );
}

/** The changes not yet dismissed. Every version of a watched lineage has the same ones. */
export async function watchChanges(summary: Version): Promise<WatchChange[]> {
  return (await entryOf(summary))?.changes ?? [];
}

/** Returns the function that stops listening. */
export function onWatchChanged(listener: () => void): () => void {
  return storedWatchList.onChanged(() => {
    forget();
    listener();
  });
}
