import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { Token } from '../../protocol/fields';
import { serve } from '../../protocol/serve';
import type {
  RequestView,
  WalletNotice,
  WalletPageProtocol,
  WalletProtocol,
} from '../../protocol/signing/messages';
import { t } from '../../protocol/signing/text';
import { SLUSH } from '../../sites/slush';
import type { Settings } from '../../storage/settings/schema';
import { onSettingsChanged } from '../../storage/settings/store';
import type { WorkerContext } from '../context';
import { createNews } from '../news';
import { keepScriptsCurrent } from '../script-upkeep';
import { notifyTab } from '../tabs/notify';
import { markToolbar, yieldToolbarWhen } from '../tabs/toolbar';
import { injectIntoOpenTabs, registerObserver } from './injection';
import { walletPageHandlers } from './page-handlers';
import { createRequests } from './requests';

const Tab = v.object({ tabId: v.pipe(v.number(), v.safeInteger()) });

export function startWallet(context: WorkerContext): void {
  const news = createNews<number>();
  /** Their panels are in a long poll. Any other is idle, and has to be told to look again. */
  const busyTabs = new Set<number>();

  function wakePanel(tabId: number): void {
    const notice: WalletNotice = { walletRefresh: true };
    browser.tabs.sendMessage(tabId, notice).catch(() => null);
  }

  const requests = createRequests(context, async (tabId, views) => {
    news.publish(tabId);
    if (!busyTabs.delete(tabId)) wakePanel(tabId);
    if (views.some(({ isBusy }) => isBusy)) busyTabs.add(tabId);
    await showOnToolbar(tabId, views);
  });
  yieldToolbarWhen(async (tabId) => (await requests.stored(tabId)).length > 0);

  /** For a change by the popup, which a panel whose own requests are all read must hear of too. */
  async function fromPopup(tabId: number, change: Promise<void>): Promise<null> {
    await change;
    wakePanel(tabId);
    return null;
  }

  serve<WalletPageProtocol>('page', walletPageHandlers(context, requests, news));
  serve<WalletProtocol>('extension', {
    signingRequests: {
      schema: v.object({ ...Tab.entries, after: v.nullable(Token) }),
      async handle({ tabId, after }) {
        await requests.resume(tabId);
        const revision = await news.next(tabId, after);
        return { value: await requests.ofTab(tabId), revision, isFinal: false };
      },
    },
    rereadSigningRequests: {
      schema: Tab,
      handle: ({ tabId }) => fromPopup(tabId, requests.reread(tabId)),
    },
    previewSigningRequest: {
      schema: v.object({ ...Tab.entries, key: Token }),
      handle: ({ tabId, key }) => fromPopup(tabId, requests.preview(tabId, key)),
    },
    clearSigningRequests: {
      schema: Tab,
      handle: ({ tabId }) => fromPopup(tabId, requests.forget(tabId)),
    },
  });
  browser.tabs.onRemoved.addListener((tabId) => void requests.forget(tabId));
  // A check from elsewhere, such as "Check again" in a report, can change a request's verdict.
  context.onSummary(requests.hear);

  const updateScripts = keepScriptsCurrent('observer-injected', async (settings) => {
    await registerObserver(settings);
    await injectIntoOpenTabs(settings);
  });
  onSettingsChanged((next, previous) => {
    if (forRequests(next) === forRequests(previous)) return;
    void updateScripts();
    void requests.reread();
  });
  void requests.resume();
}

/** The toolbar holds the worst open request, and with none open the newest. */
async function showOnToolbar(tabId: number, [first]: RequestView[]): Promise<void> {
  await markToolbar(tabId, first?.mark ?? null, first?.announcement ?? t('brand'));
  // The badges, if the page has any, get the toolbar back.
  if (!first) void notifyTab(tabId, 'sui-provenance:restart');
}

function forRequests({ dapps, networks, sites, alwaysPreview, blockLists }: Settings): string {
  return JSON.stringify([dapps, networks, sites[SLUSH.id], alwaysPreview, blockLists]);
}
