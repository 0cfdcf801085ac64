import { browser } from 'wxt/browser';
import { ALL_SITES } from '../settings/addresses';
import type { Settings } from '../settings/schema';
import { readSettings } from '../settings/store';
import { covers } from './covers';
import { addedHosts, endpointHosts, installHosts, notGranted } from './needs';

// With a pattern, Chrome takes away every host inside it, even those granted at install, and only
// a prompt brings these back. So the worker, which cannot prompt, leaves such patterns alone.

function optionalHosts(settings: Settings): string[] {
  return [...addedHosts(settings), ...endpointHosts(settings)];
}

/** Gives back the hosts that `previous` needed and `next` does not. */
export async function giveBackUnused(previous: Settings, next: Settings): Promise<void> {
  const kept = [...installHosts(), ...optionalHosts(next)];
  const origins = [...new Set(optionalHosts(previous))].filter(
    (pattern) => !kept.some((host) => covers(pattern, host)),
  );
  if (origins.length > 0) await browser.permissions.remove({ origins });
}

/** Gives back all sites unless they are watched, and asks again for what goes with them. Needs a click. */
export async function giveBackAllSites(): Promise<void> {
  const settings = await readSettings();
  const { origins: held = [] } = await browser.permissions.getAll();
  if (settings.dapps.allSites || !ALL_SITES.some((pattern) => held.includes(pattern))) return;
  await browser.permissions.remove({ origins: ALL_SITES });
  const wanted = [...installHosts(), ...addedHosts(settings)];
  const own = endpointHosts(settings).filter((pattern) => held.includes(pattern));
  const lost = await notGranted([...wanted, ...own]);
  // If this is refused, or comes too long after the click, the notice of missing hosts takes over.
  if (lost.length > 0) void browser.permissions.request({ origins: lost }).catch(() => false);
}
