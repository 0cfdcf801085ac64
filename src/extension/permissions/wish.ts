import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { Settings } from '../settings/schema';
import { updateSettings } from '../settings/store';

// It changes the settings, so it is kept where they are, out of content scripts' reach.
const KEY = 'permissionWish';
// A refusal goes unseen once the popup has closed, so a wish has to lapse by itself.
const LIFETIME_MS = 10 * 60_000;

const Wish = v.variant('kind', [
  v.object({ kind: v.literal('badges'), origin: v.string(), network: v.string() }),
  v.object({ kind: v.literal('signing'), origin: v.string() }),
  v.object({ kind: v.literal('signing-everywhere') }),
]);

/** What the person wants switched on once the browser grants the permission. */
export type Wish = v.InferOutput<typeof Wish>;

const Noted = v.object({ wish: Wish, origins: v.array(v.string()), at: v.number() });

/** Replaces any earlier wish; null leaves none. */
export function noteWish(wish: Wish | null, origins: string[]): Promise<void> {
  return wish
    ? browser.storage.local.set({ [KEY]: { wish, origins, at: Date.now() } })
    : browser.storage.local.remove(KEY);
}

/** Fulfils the noted wish if `granted` is what it asked for. */
export async function fulfilNotedWish(granted: string[]): Promise<void> {
  const noted = (await browser.storage.local.get(KEY))[KEY];
  if (!v.is(Noted, noted) || !noted.origins.some((origin) => granted.includes(origin))) return;
  await noteWish(null, []);
  if (Date.now() - noted.at <= LIFETIME_MS) await fulfil(noted.wish);
}

/** Both the page and the worker may do this, so doing it twice changes nothing. */
export async function fulfil(wish: Wish): Promise<void> {
  await updateSettings((settings) => withWish(settings, wish));
}

function withWish(settings: Settings, wish: Wish): Settings {
  const { customSites, dapps } = settings;
  switch (wish.kind) {
    case 'badges': {
      const site = { origin: wish.origin, network: wish.network };
      const at = customSites.findIndex(({ origin }) => origin === site.origin);
      return {
        ...settings,
        customSites: at < 0 ? [...customSites, site] : customSites.with(at, site),
      };
    }
    case 'signing':
      return {
        ...settings,
        dapps: { ...dapps, origins: [...new Set([...dapps.origins, wish.origin])] },
      };
    case 'signing-everywhere':
      return { ...settings, dapps: { ...dapps, allSites: true } };
  }
}
