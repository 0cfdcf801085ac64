import { browser } from 'wxt/browser';
import { giveBackUnused } from '../storage/permissions/give-back';
import { finishPendingSwitch } from '../storage/permissions/pending-switch';
import { onSettingsChanged } from '../storage/settings/store';

export function startPermissions(): void {
  browser.permissions.onAdded.addListener(({ origins = [] }) => {
    finishPendingSwitch(origins).catch(console.warn);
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
