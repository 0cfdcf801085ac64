import { browser } from 'wxt/browser';
import { startContextMenu } from './context-menu';
import { startOmnibox, type Suggest } from './omnibox';

/** The ways in from outside a page. The keyboard shortcut opens the popup and needs no code. */
export function startShortcuts(suggest: Suggest): void {
  startContextMenu();
  startOmnibox(suggest);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason === 'install')
      void browser.tabs.create({ url: browser.runtime.getURL('/welcome.html') });
  });
}
