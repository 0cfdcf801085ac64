import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { Handlers } from '../../protocol/serve';
import type { TabProtocol, TabView } from '../../protocol/tab';
import { webOrigin } from '../../storage/settings/addresses';
import { notifyTab } from './notify';
import { readTab } from './tab-store';

/** A page too busy to answer in this time is still there. */
const PING_MS = 300;

export const tabHandlers: Handlers<TabProtocol> = {
  tab: {
    schema: v.object({ tabId: v.pipe(v.number(), v.safeInteger()) }),
    handle: ({ tabId }) => viewOfTab(tabId),
  },
};

async function viewOfTab(tabId: number): Promise<TabView> {
  // What is stored may be of a page that the tab has left for a site where we do not run.
  const [stored, isThere, tab] = await Promise.all([
    readTab(tabId),
    Promise.race([
      notifyTab(tabId, 'sui-provenance:ping'),
      new Promise((resolve) => setTimeout(resolve, PING_MS, true)),
    ]),
    browser.tabs.get(tabId).catch(() => null),
  ]);
  const origin = webOrigin(tab?.url ?? '');
  if (stored && isThere && (origin === null || origin === stored.origin)) return stored;
  return {
    status: 'unsupported',
    site: null,
    origin,
    network: null,
    targets: [],
    unchecked: 0,
    overLimit: 0,
    subject: null,
  };
}
