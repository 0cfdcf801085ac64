import * as v from 'valibot';
import { InputError } from '../base/errors';
import { inertJson } from '../base/json-text';
import { parseJsonText } from '../base/text-file';
import type { Settings } from './settings/schema';
import { readSettings, SETTINGS_FORMAT, storedSettings, updateSettings } from './settings/store';
import { JsonObject, parseVersioned, type Format } from './settings/versioned';
import { withoutToken } from './settings/without-token';
import type { WatchEntry } from './watch-list/schema';
import { storedWatchList, updateEntries, WATCH_FORMAT } from './watch-list/store';

/** What an export holds. The GitHub token is neither written to a file nor read from one. */
export interface Backup {
  settings: Settings;
  watched: WatchEntry[];
}

const FILE_FORMAT = {
  title: 'The settings file',
  versionKey: 'exportVersion',
  version: 1,
  schema: v.object({ settings: JsonObject, watchList: JsonObject }),
};

export async function exportText(): Promise<string> {
  const [settings, watchList] = await Promise.all([readSettings(), storedWatchList.read()]);
  return inertJson({ exportVersion: 1, settings: withoutToken(settings), watchList });
}

/** Throws an `InputError` that names the first thing wrong with the file. */
export function parseBackup(text: string): Backup {
  const file = parsed(FILE_FORMAT, parseJsonText(text, FILE_FORMAT.title));
  return {
    settings: parsed(SETTINGS_FORMAT, withoutToken(file.settings)),
    watched: parsed(WATCH_FORMAT, file.watchList).packages,
  };
}

/** Replaces the settings and adds to the watch list. */
export async function applyBackup({ settings, watched }: Backup): Promise<void> {
  // Either would refuse its write, which must not leave half of a file applied.
  for (const stored of [storedSettings, storedWatchList]) {
    const { problem } = await stored.inspect();
    if (problem) throw new InputError(`${problem.message} Nothing was imported.`);
  }
  await updateSettings(({ githubToken }) => ({ ...settings, githubToken }));
  await updateEntries((entries) => [...entries, ...notYetWatched(entries, watched)]);
}

export function notYetWatched(entries: WatchEntry[], incoming: WatchEntry[]): WatchEntry[] {
  const seen = new Set(entries.map(lineageKey));
  return incoming.filter((entry) => !seen.has(lineageKey(entry)) && seen.add(lineageKey(entry)));
}

function lineageKey({ network, originalId }: WatchEntry): string {
  return `${network} ${originalId}`;
}

function parsed<Value>(format: Format<Value>, data: unknown): Value {
  const result = parseVersioned(format, data);
  if ('problem' in result) throw new InputError(result.problem.message);
  return result.value;
}
