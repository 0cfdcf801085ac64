import { browser } from 'wxt/browser';
import { siteOf } from '../../sites/explorer-urls';
import { hostPattern, webOrigin } from '../../storage/settings/addresses';
import type { Settings } from '../../storage/settings/schema';
import { notifyTab } from './notify';

const SCRIPT = '/badges.js';
const ID = 'badges-on-enabled-sites';

/** Brings the registration in line with the settings, whatever an earlier worker left. */
export async function registerEnabledSites({ customSites }: Settings): Promise<void> {
  const patterns = [...new Set(customSites.map(({ origin }) => hostPattern(origin)))].sort();
  const granted = await Promise.all(
    patterns.map((pattern) => browser.permissions.contains({ origins: [pattern] })),
  );
  const matches = patterns.filter((_, index) => granted[index]);
  const [registered] = await browser.scripting.getRegisteredContentScripts({ ids: [ID] });
  if (String(registered?.matches?.toSorted() ?? []) === String(matches)) return;
  if (matches.length === 0) await browser.scripting.unregisterContentScripts({ ids: [ID] });
  else if (registered)
    await browser.scripting.updateContentScripts([{ id: ID, matches, js: [SCRIPT] }]);
  else
    await browser.scripting.registerContentScripts([
      { id: ID, matches, js: [SCRIPT], runAt: 'document_end' },
    ]);
}

/** Browsers inject only into pages that load later. This reaches those that are open already. */
export async function injectIntoOpenTabs({ customSites }: Settings): Promise<void> {
  for (const { id, url = '', discarded } of await browser.tabs.query({})) {
    const origin = webOrigin(url);
    if (id === undefined || discarded || !origin) continue;
    if (siteOf(new URL(url)) || customSites.some((site) => site.origin === origin)) void inject(id);
  }
}

async function inject(tabId: number): Promise<void> {
  if (await notifyTab(tabId, 'sui-provenance:ping')) return;
  // This fails for an error page, a tab that is closing, or a host that has not been granted.
  await browser.scripting.executeScript({ target: { tabId }, files: [SCRIPT] }).catch(() => null);
}
