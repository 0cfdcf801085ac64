import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { serve } from '../../protocol/serve';
import type { WatchProtocol } from '../../protocol/watch';
import { NetworkName } from '../../storage/settings/schema';
import { sameLineage } from '../../storage/watch-list/schema';
import {
  onWatchChanged,
  updateEntries,
  updateEntry,
  watchedEntries,
} from '../../storage/watch-list/store';
import { FullId } from '../../sui/schemas';
import type { WorkerContext } from '../context';
import { noteSummary, recheckAll, watch } from './watcher';

const ALARM = 'recheck-watched';
const Lineage = v.object({ network: NetworkName, originalId: FullId });

export function startWatch(context: Pick<WorkerContext, 'lookup' | 'onSummary'>): void {
  const lookupOf = context.lookup;

  serve<WatchProtocol>('extension', {
    listWatched: { schema: v.null(), handle: watchedEntries },
    watch: {
      schema: v.object({ network: NetworkName, packageId: FullId }),
      handle: ({ network, packageId }) => watch(lookupOf, network, packageId),
    },
    unwatch: {
      schema: Lineage,
      async handle(lineage) {
        await updateEntries((entries) => entries.filter((entry) => !sameLineage(entry, lineage)));
        return null;
      },
    },
    dismissChanges: {
      schema: Lineage,
      async handle(lineage) {
        await updateEntry(lineage, (entry) => ({ ...entry, changes: [] }));
        return null;
      },
    },
  });

  context.onSummary((summary) => void noteSummary(lookupOf, summary).catch(console.warn));
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === ALARM) void recheckAll(lookupOf);
  });
  // Alarms may not outlive the browser, and only a listener gets the worker started with it.
  browser.runtime.onStartup.addListener(() => void scheduleRechecks());
  onWatchChanged(() => void scheduleRechecks());
  void scheduleRechecks();
}

async function scheduleRechecks(): Promise<void> {
  const [entries, alarm] = await Promise.all([watchedEntries(), browser.alarms.get(ALARM)]);
  if (entries.length === 0) await browser.alarms.clear(ALARM);
  // Creating it anew at each start of the worker would keep putting it off.
  else if (!alarm) await browser.alarms.create(ALARM, { delayInMinutes: 1, periodInMinutes: 60 });
}
