import { browser } from 'wxt/browser';
import { moveTokenFromSettings } from '../storage/github-token';
import { giveBackUnused } from '../storage/permissions/give-back';
import { finishPendingSwitch } from '../storage/permissions/pending-switch';
import { onSettingsChanged } from '../storage/settings/store';

export function startPermissions(): void {
  browser.permissions.onAdded.addListener(({ origins = [] }) => {
    finishPendingSwitch(origins).catch(console.warn);
  });
  onSettingsChanged((next, previous) => void giveBackUnused(previous, next).catch(console.warn));
  void setStorageAccess();
  browser.runtime.onInstalled.addListener(
    () => void moveTokenFromSettings(null).catch(console.warn),
  );
}

// A hostile site can subvert its content script, and storage holds the roots.
async function setStorageAccess(): Promise<void> {
  try {
    await browser.storage.local.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' });
    // Only now, since the key to what is sealed in session storage is in local storage.
    await browser.storage.session.setAccessLevel({ accessLevel: 'TRUSTED_AND_UNTRUSTED_CONTEXTS' });
  } catch {
    // Firefox has no access levels.
  }
}
