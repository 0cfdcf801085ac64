import { browser } from 'wxt/browser';
import { inertJson } from '../../base/json-text';
import { SET_ASIDE } from './stored-value';
import { withoutToken } from './without-token';

/** Stored data that could not be read, kept as it was found. */
export interface SetAsideCopy {
  key: string;
  /** The key that it was under. */
  of: string;
  /** ISO 8601. */
  at: string;
}

export async function setAsideCopies(): Promise<SetAsideCopy[]> {
  const keys = Object.keys(await browser.storage.local.get(null));
  return keys
    .filter((key) => key.startsWith(SET_ASIDE))
    .map((key) => {
      const [, of = '', ...time] = key.split(':');
      return { key, of, at: time.join(':') };
    });
}

export async function copyText({ key }: SetAsideCopy): Promise<string> {
  return inertJson(withoutToken((await browser.storage.local.get(key))[key]));
}

export function deleteCopy({ key }: SetAsideCopy): Promise<void> {
  return browser.storage.local.remove(key);
}

/** Returns the function that stops listening. */
export function onCopiesChanged(listener: () => void): () => void {
  const relay = (changes: object): void => {
    if (Object.keys(changes).some((key) => key.startsWith(SET_ASIDE))) listener();
  };
  browser.storage.local.onChanged.addListener(relay);
  return () => browser.storage.local.onChanged.removeListener(relay);
}
