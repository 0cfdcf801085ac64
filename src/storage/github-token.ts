import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { GITHUB_TOKEN } from './settings/schema';
import { SET_ASIDE } from './settings/stored-value';
import { JsonObject } from './settings/versioned';

// In Firefox a content script can read all of `storage.local`. IndexedDB belongs to an origin, and
// a content script has the page's.

const Saved = v.object({ tokenVersion: v.literal(1), token: v.nullable(v.string()) });

interface Secrets extends DBSchema {
  tokens: { key: 'github'; value: v.InferOutput<typeof Saved> };
}

const CHANGED = 'githubTokenChanged';

/** Firefox asks before an extension sends a credential anywhere. Chrome has no such permission. */
const CONSENT: object = { data_collection: ['authenticationInfo'] };

async function withSecrets<Value>(work: (open: IDBPDatabase<Secrets>) => Promise<Value>) {
  const database = await openDB<Secrets>('secrets', 1, {
    upgrade: (created) => void created.createObjectStore('tokens'),
  });
  return work(database).finally(() => database.close());
}

async function put(token: string | null): Promise<void> {
  await withSecrets((database) => database.put('tokens', { tokenVersion: 1, token }, 'github'));
  // IndexedDB tells nobody of a change.
  await browser.storage.local.set({ [CHANGED]: crypto.randomUUID() });
}

/** Also hears of consent that is given or withdrawn. Returns the function that stops listening. */
export function onTokenChanged(listener: () => void): () => void {
  const { storage, permissions } = browser;
  const relay = (changes: object): void => {
    if (CHANGED in changes || 'settings' in changes) listener();
  };
  const consents = [permissions.onAdded, permissions.onRemoved];
  storage.local.onChanged.addListener(relay);
  for (const event of consents) event.addListener(listener);
  return () => {
    storage.local.onChanged.removeListener(relay);
    for (const event of consents) event.removeListener(listener);
  };
}

export async function readToken(): Promise<string | null> {
  await moveTokenFromSettings();
  const saved = await withSecrets((database) => database.get('tokens', 'github'));
  return v.is(Saved, saved) ? saved.token : null;
}

export async function saveToken(token: string | null): Promise<void> {
  await moveTokenFromSettings();
  await put(token);
}

/** Null without the person's consent, or where the browser's storage cannot be opened. */
export async function tokenToSend(): Promise<string | null> {
  const token = await readToken().catch(() => null);
  return token !== null && (await mayUseToken()) ? token : null;
}

export async function mayUseToken(): Promise<boolean> {
  return !import.meta.env.FIREFOX || browser.permissions.contains(CONSENT);
}

/** Call it within the click. */
export async function askToUseToken(): Promise<boolean> {
  return !import.meta.env.FIREFOX || browser.permissions.request(CONSENT);
}

/**
 * Settings of format 1 may hold the token, and so may the copies of them that were set aside. It is
 * written to its own place before it is erased from theirs. A newer format is left alone.
 */
export function moveTokenFromSettings(keys: string[] | null = ['settings']): Promise<void> {
  return navigator.locks.request('storage:settings', async () => {
    for (const [key, data] of Object.entries(await browser.storage.local.get(keys))) {
      const isSettings = key === 'settings' || key.startsWith(`${SET_ASIDE}settings:`);
      if (!isSettings || !v.is(JsonObject, data) || typeof data.githubToken !== 'string') continue;
      if (Number(data.settingsVersion) > 1) continue;
      if (key === 'settings' && GITHUB_TOKEN.test(data.githubToken)) await put(data.githubToken);
      await browser.storage.local.set({ [key]: { ...data, githubToken: null } });
    }
  });
}
