import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { Settings } from '../settings/schema';
import { updateSettings } from '../settings/store';

// It changes the settings, so it is kept where they are, out of content scripts' reach.
const KEY = 'permissionWish';
// A refusal goes unseen once the popup has closed, so a wish has to lapse by itself.
const LIFETIME_MS = 10 * 60_000;

const PendingSwitch = v.variant('kind', [
  v.object({ kind: v.literal('badges'), origin: v.string(), network: v.string() }),
  v.object({ kind: v.literal('signing'), origin: v.string() }),
  v.object({ kind: v.literal('signing-everywhere') }),
]);

/** What the person wants switched on once the browser grants the permission. */
export type PendingSwitch = v.InferOutput<typeof PendingSwitch>;

const Noted = v.object({ change: PendingSwitch, origins: v.array(v.string()), at: v.number() });

/** Replaces any earlier wish; null leaves none. */
export function savePendingSwitch(change: PendingSwitch | null, origins: string[]): Promise<void> {
  return change
    ? browser.storage.local.set({ [KEY]: { change, origins, at: Date.now() } })
    : browser.storage.local.remove(KEY);
}

/** Fulfils the noted wish if `granted` is what it asked for. */
export async function finishPendingSwitch(granted: string[]): Promise<void> {
  const noted = (await browser.storage.local.get(KEY))[KEY];
  if (!v.is(Noted, noted) || !noted.origins.some((origin) => granted.includes(origin))) return;
  await savePendingSwitch(null, []);
  if (Date.now() - noted.at <= LIFETIME_MS) await applySwitch(noted.change);
}

/** Both the page and the worker may do this, so doing it twice changes nothing. */
export async function applySwitch(change: PendingSwitch): Promise<void> {
  await updateSettings((settings) => withSwitch(settings, change));
}

function withSwitch(settings: Settings, change: PendingSwitch): Settings {
  const { customSites, dapps } = settings;
  switch (change.kind) {
    case 'badges': {
      const site = { origin: change.origin, network: change.network };
      const at = customSites.findIndex(({ origin }) => origin === site.origin);
      return {
        ...settings,
        customSites: at < 0 ? [...customSites, site] : customSites.with(at, site),
      };
    }
    case 'signing':
      return {
        ...settings,
        dapps: { ...dapps, origins: [...new Set([...dapps.origins, change.origin])] },
      };
    case 'signing-everywhere':
      return { ...settings, dapps: { ...dapps, allSites: true } };
  }
}
