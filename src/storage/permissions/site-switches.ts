import { browser } from 'wxt/browser';
import { InputError } from '../../base/errors';
import { ALL_SITES, hostPattern, webOrigin } from '../settings/addresses';
import { updateSettings } from '../settings/store';
import { giveBackAllSites } from './give-back';
import { applySwitch, savePendingSwitch, type PendingSwitch } from './pending-switch';

// Browsers prompt only during a click, so call the switches that enable with no `await` before.
// To disable one site is only to change the settings: the worker then gives its permission back.

/** False if the person refused the permission. */
export async function enableBadges(origin: string, network: string): Promise<boolean> {
  return askFor([sitePattern(origin)], { kind: 'badges', origin, network });
}

export async function disableBadges(origin: string): Promise<void> {
  await updateSettings((settings) => ({
    ...settings,
    customSites: settings.customSites.filter((site) => site.origin !== origin),
  }));
}

export async function watchSigning(origin: string): Promise<boolean> {
  return askFor([sitePattern(origin)], { kind: 'signing', origin });
}

export async function stopWatchingSigning(origin: string): Promise<void> {
  await updateSettings(({ dapps, ...settings }) => ({
    ...settings,
    dapps: { ...dapps, origins: dapps.origins.filter((other) => other !== origin) },
  }));
}

export async function watchSigningEverywhere(): Promise<boolean> {
  return askFor(ALL_SITES, { kind: 'signing-everywhere' });
}

export async function stopWatchingSigningEverywhere(): Promise<void> {
  await updateSettings(({ dapps, ...settings }) => ({
    ...settings,
    dapps: { ...dapps, allSites: false },
  }));
  await giveBackAllSites();
}

/** Asks for access that changes no setting. False if the person refused. */
export async function requestHosts(patterns: string[]): Promise<boolean> {
  return askFor(patterns, null);
}

// The prompt can close the popup and end this function, so the wish is left for the worker too.
async function askFor(origins: string[], change: PendingSwitch | null): Promise<boolean> {
  const noted = savePendingSwitch(change, origins);
  try {
    const granted = await browser.permissions.request({ origins });
    if (granted && change) await applySwitch(change);
    return granted;
  } finally {
    await noted;
    await savePendingSwitch(null, []);
  }
}

function sitePattern(origin: string): string {
  if (webOrigin(origin) !== origin) throw new InputError('Only http and https sites can be added.');
  return hostPattern(origin);
}
