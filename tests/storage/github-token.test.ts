import { fakeBrowser } from '../support/fake-extension';
import 'fake-indexeddb/auto';
import { deleteDB } from 'idb';
import { beforeEach, expect, test, vi } from 'vitest';
import { moveTokenFromSettings, readToken, saveToken } from '../../src/storage/github-token';
import { storedSettings } from '../../src/storage/settings/store';
import SETTINGS from './settings/fixtures/settings-v1.json';

const { local } = fakeBrowser.storage;
const stored = async () => JSON.stringify(await local.get(null));

beforeEach(() => deleteDB('secrets'));

test('a token in the settings moves out, and all else in them stays', async () => {
  await local.set({ settings: { ...SETTINGS, addedLater: 1 } });
  expect(await Promise.all([readToken(), readToken()])).toEqual([
    SETTINGS.githubToken,
    SETTINGS.githubToken,
  ]);
  expect((await local.get('settings')).settings).toEqual({
    ...SETTINGS,
    addedLater: 1,
    githubToken: null,
  });
  expect((await storedSettings.inspect()).problem).toBeNull();
});

test('a token that is saved never enters the storage that content scripts can read', async () => {
  await local.set({ settings: SETTINGS });
  await saveToken('the-new-token');
  expect(await readToken()).toBe('the-new-token');
  expect(await stored()).not.toMatch(new RegExp(`the-new-token|${SETTINGS.githubToken}`));
  await saveToken(null);
  expect(await readToken()).toBeNull();
});

test('an update also takes it out of damaged settings and of copies that were set aside', async () => {
  await local.set({
    settings: { ...SETTINGS, cacheMinutes: 'soon' },
    'setAside:settings:2026-01-01T00:00:00.000Z': { ...SETTINGS, githubToken: 'an-older-token' },
  });
  await moveTokenFromSettings(null);
  expect(await stored()).not.toMatch(new RegExp(`an-older-token|${SETTINGS.githubToken}`));
  expect(await readToken()).toBe(SETTINGS.githubToken);
});

test('it stays in the settings until its new place holds it', async () => {
  await local.set({ settings: SETTINGS });
  vi.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
    throw new Error('The disk is full.');
  });
  await expect(readToken()).rejects.toThrow('The disk is full.');
  expect(await readToken()).toBe(SETTINGS.githubToken);
});

test("a newer release's settings are not touched", async () => {
  const settings = { ...SETTINGS, settingsVersion: 2 };
  await local.set({ settings });
  await moveTokenFromSettings(null);
  expect(await local.get(null)).toEqual({ settings });
});
