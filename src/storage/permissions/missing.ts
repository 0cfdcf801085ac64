import { browser } from 'wxt/browser';
import { SITES } from '../../sites/explorer-urls';
import { SLUSH } from '../../sites/slush';
import { onSettingsChanged, readSettings } from '../settings/store';
import { covers } from './covers';
import { addedHosts, installHosts, notGranted } from './needs';

const BUILT_IN = [...SITES, { id: SLUSH.id, matches: [SLUSH.page] }];

/** The match patterns that the present settings need and the browser has not granted. */
export async function missingHosts(): Promise<string[]> {
  const settings = await readSettings();
  const off = BUILT_IN.filter(({ id }) => settings.sites[id] === false).flatMap(
    (site) => site.matches,
  );
  const inUse = installHosts().filter((host) => !off.some((match) => covers(host, match)));
  return notGranted([...inUse, ...addedHosts(settings)]);
}

/** Fires when `missingHosts` may have another answer. Returns the function that stops listening. */
export function onAccessChanged(listener: () => void): () => void {
  const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
  for (const event of events) event.addListener(listener);
  const stop = onSettingsChanged(listener);
  return () => {
    for (const event of events) event.removeListener(listener);
    stop();
  };
}
