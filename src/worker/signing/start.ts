import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { serve } from '../../protocol/serve';
import type {
  WalletNotice,
  WalletPageProtocol,
  WalletProtocol,
} from '../../protocol/signing/messages';
import { SLUSH } from '../../sites/slush';
import type { Settings } from '../../storage/settings/schema';
import { onSettingsChanged } from '../../storage/settings/store';
import type { WorkerContext } from '../context';
import { keepScriptsCurrent } from '../script-upkeep';
import { yieldToolbarWhen } from '../tabs/toolbar';
import { injectIntoOpenTabs, registerObserver } from './injection';
import { walletPageHandlers } from './page-handlers';
import { createRequests } from './requests';
import { requestFollower } from './toolbar';

const Tab = v.object({ tabId: v.pipe(v.number(), v.safeInteger()) });

export function startWallet(context: WorkerContext): void {
  const requests = createRequests(context);
  const followOnToolbar = requestFollower(context, requests);
  yieldToolbarWhen(async (tabId) => (await requests.ofTab(tabId)).length > 0);

  function refresh(tabId: number): void {
    const notice: WalletNotice = { walletRefresh: true };
    browser.tabs.sendMessage(tabId, notice).catch(() => null);
    followOnToolbar(tabId);
  }

  serve<WalletPageProtocol>('page', walletPageHandlers(context, requests, followOnToolbar));
  serve<WalletProtocol>('extension', {
    signingRequests: {
      schema: Tab,
      handle: async ({ tabId }) => (await requests.ofTab(tabId)).map(({ view }) => view),
    },
    rereadSigningRequests: {
      schema: Tab,
      async handle({ tabId }) {
        await requests.reread(tabId);
        refresh(tabId);
        return null;
      },
    },
    previewSigningRequest: {
      schema: v.object({ ...Tab.entries, key: v.string() }),
      async handle({ tabId, key }) {
        await requests.preview(tabId, key);
        refresh(tabId);
        return null;
      },
    },
    clearSigningRequests: {
      schema: Tab,
      async handle({ tabId }) {
        await requests.forget(tabId);
        refresh(tabId);
        return null;
      },
    },
  });
  browser.tabs.onRemoved.addListener((tabId) => void requests.forget(tabId));

  // A check from elsewhere, such as "Try again" in the popup, can change a request's verdict.
  context.onSummary(async (summary) => {
    if (summary.verdict === 'unavailable') return;
    for (const tabId of await requests.reconsider(summary)) refresh(tabId);
  });

  const updateScripts = keepScriptsCurrent('observer-injected', async (settings) => {
    await registerObserver(settings);
    await injectIntoOpenTabs(settings);
  });
  onSettingsChanged(async (next, previous) => {
    if (forRequests(next) === forRequests(previous)) return;
    void updateScripts();
    for (const tabId of await requests.tabIds()) refresh(tabId);
  });
}

function forRequests({ dapps, networks, sites, alwaysPreview, blockLists }: Settings): string {
  return JSON.stringify([dapps, networks, sites[SLUSH.id], alwaysPreview, blockLists]);
}
