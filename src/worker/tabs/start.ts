import { browser } from 'wxt/browser';
import type { PageProtocol } from '../../protocol/page';
import { serve } from '../../protocol/serve';
import type { TabProtocol } from '../../protocol/tab';
import type { Settings } from '../../storage/settings/schema';
import { onSettingsChanged } from '../../storage/settings/store';
import { onWatchChanged } from '../../storage/watch-list/store';
import type { WorkerContext } from '../context';
import { keepScriptsCurrent } from '../script-upkeep';
import { injectIntoOpenTabs, registerEnabledSites } from './inject-badge-script';
import { notifyTabs, refreshTabs } from './notify';
import { pageHandlers } from './page-handlers';
import { forgetAll } from './remember-summaries';
import { passOnSummaries } from './push-new-verdicts';
import { tabHandlers } from './popup-handlers';
import { forgetTab } from './tab-store';

export function startTabs(context: WorkerContext): void {
  serve<PageProtocol>('page', pageHandlers(context));
  serve<TabProtocol>('extension', tabHandlers);
  context.onSummary(passOnSummaries());

  const updateScripts = keepScriptsCurrent('badges-injected', (settings) =>
    Promise.all([registerEnabledSites(settings), injectIntoOpenTabs(settings)]),
  );
  onSettingsChanged((next, previous) => {
    // Notifying the tabs forgets too.
    if (forPages(next) === forPages(previous)) return void forgetAll();
    void updateScripts();
    void notifyTabs('sui-provenance:restart');
  });
  onWatchChanged(() => void refreshTabs());
  browser.permissions.onAdded.addListener(() => void refreshTabs());
  browser.tabs.onRemoved.addListener((tabId) => void forgetTab(tabId));
}

function forPages({ sites, badges, networks, customSites }: Settings): string {
  return JSON.stringify([sites, badges, networks, customSites]);
}
