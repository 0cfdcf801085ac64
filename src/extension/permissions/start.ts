import { browser } from 'wxt/browser';
import { onSettingsChanged } from '../settings/store';
import { giveBackUnused } from './give-back';
import { fulfilNotedWish } from './wish';

export function startPermissions(): void {
  browser.permissions.onAdded.addListener(({ origins = [] }) => {
    fulfilNotedWish(origins).catch(console.warn);
  });
  onSettingsChanged((next, previous) => void giveBackUnused(previous, next).catch(console.warn));
  void setStorageAccess();
}

// A hostile site can subvert its content script, and storage holds the roots and the GitHub token.
async function setStorageAccess(): Promise<void> {
  try {
    await browser.storage.local.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' });
    // Only now, since the key to what is sealed in session storage is in local storage.
    await browser.storage.session.setAccessLevel({ accessLevel: 'TRUSTED_AND_UNTRUSTED_CONTEXTS' });
  } catch {
    // Firefox has no access levels.
  }
}
