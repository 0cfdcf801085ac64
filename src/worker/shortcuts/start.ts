import { browser } from 'wxt/browser';
import { startContextMenu } from './context-menu';
import { serveHeldText } from './held-text';
import { startOmnibox, type Suggest } from './omnibox';

/** The ways in from outside a page. The keyboard shortcut opens the popup and needs no code. */
export function startShortcuts(suggest: Suggest): void {
  serveHeldText();
  startContextMenu();
  startOmnibox(suggest);
  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    // Chromium reports an install at each start with an unpacked extension, so look for signs of use.
    const { settings } = await browser.storage.local.get('settings');
    if (reason !== 'install' || settings !== undefined) return;
    await browser.tabs.create({ url: browser.runtime.getURL('/welcome.html') });
  });
}
