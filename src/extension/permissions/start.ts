import { browser } from 'wxt/browser';
import type { Settings } from '../settings/schema';
import { onSettingsChanged } from '../settings/store';
import { addedHosts, covers, endpointHosts, installHosts } from './needs';
import { fulfilNotedWish } from './wish';

export function startPermissions(): void {
  browser.permissions.onAdded.addListener(({ origins = [] }) => {
    fulfilNotedWish(origins).catch(console.warn);
  });
  onSettingsChanged((next, previous) => void giveBack(previous, next).catch(console.warn));
  void shutOutContentScripts();
}

async function giveBack(previous: Settings, next: Settings): Promise<void> {
  const hosts = (settings: Settings): string[] => [
    ...addedHosts(settings),
    ...endpointHosts(settings),
  ];
  const kept = new Set(hosts(next));
  const required = installHosts();
  const origins = [...new Set(hosts(previous))].filter(
    (pattern) => !kept.has(pattern) && !required.some((host) => covers(host, pattern)),
  );
  if (origins.length > 0) await browser.permissions.remove({ origins });
}

// A hostile site can subvert its content script, and storage holds the roots and the GitHub token.
async function shutOutContentScripts(): Promise<void> {
  try {
    await browser.storage.local.setAccessLevel({ accessLevel: 'TRUSTED_CONTEXTS' });
  } catch {
    // Firefox has no access levels.
  }
}
