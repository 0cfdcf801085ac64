import { browser } from 'wxt/browser';
import { readSettings } from '../../storage/settings/store';
import { networkOfPage, reportUrl } from './query';
import { t } from './text';

const ITEM = 'look-up-selection';

export function startContextMenu(): void {
  const create = async (): Promise<void> => {
    await browser.contextMenus.removeAll();
    // The two events below can come together, and the second item is then refused as a duplicate.
    browser.contextMenus.create(
      { id: ITEM, title: t('menu'), contexts: ['selection'] },
      () => void browser.runtime.lastError,
    );
  };
  browser.runtime.onInstalled.addListener(() => void create());
  browser.runtime.onStartup.addListener(() => void create());

  browser.contextMenus.onClicked.addListener(async (click, tab) => {
    if (click.menuItemId !== ITEM) return;
    const network = networkOfPage(await readSettings(), click.pageUrl ?? '');
    const url = reportUrl({ network, text: click.selectionText?.trim() ?? '' });
    // Chrome's PDF viewer reports a tab with the index -1.
    const beside = tab && tab.index >= 0 && !tab.incognito ? { index: tab.index + 1 } : {};
    await browser.tabs.create({ url, ...beside });
  });
}
