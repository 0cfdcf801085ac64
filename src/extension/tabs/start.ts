import { browser } from 'wxt/browser';
import type { PageProtocol } from '../messages/page-protocol';
import { serve } from '../messages/serve';
import type { TabProtocol } from '../messages/tab-protocol';
import type { Settings } from '../settings/schema';
import { onSettingsChanged, readSettings } from '../settings/store';
import { onWatchChanged } from '../watch/store';
import type { WorkerContext } from '../worker/context';
import { injectIntoOpenTabs, registerEnabledSites } from './injection';
import { notifyTabs, refreshTabs } from './notify';
import { pageHandlers } from './page-handlers';
import { forgetAll } from './remember';
import { passOnSummaries } from './summaries';
import { tabHandlers } from './tab-handlers';
import { forgetTab } from './tab-state';

const RUNNING = 'badges-injected';

export function startTabs(context: WorkerContext): void {
  serve<PageProtocol>('page', pageHandlers(context));
  serve<TabProtocol>('extension', tabHandlers);
  context.onSummary(passOnSummaries());

  // One at a time, or two could both find the script unregistered.
  let updating = Promise.resolve();
  function updateScripts(): void {
    updating = updating
      .then(async () => {
        const settings = await readSettings();
        await Promise.all([registerEnabledSites(settings), injectIntoOpenTabs(settings)]);
      })
      .catch(console.error);
  }

  onSettingsChanged((next, previous) => {
    void forgetAll();
    if (forPages(next) === forPages(previous)) return;
    updateScripts();
    void notifyTabs('sui-provenance:restart');
  });
  onWatchChanged(() => void refreshTabs());
  browser.permissions.onAdded.addListener(() => {
    updateScripts();
    void refreshTabs();
  });
  browser.permissions.onRemoved.addListener(updateScripts);
  browser.tabs.onRemoved.addListener((tabId) => void forgetTab(tabId));

  // Session storage is empty after an install, an update and re-enabling; only two fire an event.
  void browser.storage.session.get(RUNNING).then(async (stored) => {
    if (stored[RUNNING]) return;
    updateScripts();
    await updating;
    await browser.storage.session.set({ [RUNNING]: true });
  });
}

function forPages({ sites, badges, networks, customSites }: Settings): string {
  return JSON.stringify([sites, badges, networks, customSites]);
}
