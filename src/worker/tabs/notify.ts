import { browser } from 'wxt/browser';
import type { PageNotice } from '../../protocol/page';
import { forgetAll } from './remember-summaries';
import { readTabs } from './tab-store';

/** False if no badge script is there to hear it. */
export async function notifyTab(tabId: number, notice: PageNotice): Promise<boolean> {
  const reply: unknown = await browser.tabs
    .sendMessage(tabId, notice, { frameId: 0 })
    .catch(() => false);
  return reply === true;
}

/** Says that what pages were told is out of date. It waits for no tab: a frozen one answers only when it is shown again. */
export async function notifyTabs(notice: PageNotice): Promise<void> {
  await forgetAll();
  for (const [tabId] of await readTabs()) void notifyTab(tabId, notice);
}

/** Has every open tab ask again about its packages. */
export function refreshTabs(): Promise<void> {
  return notifyTabs('sui-provenance:refresh');
}
