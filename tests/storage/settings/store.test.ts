import { fakeBrowser } from '../../support/fake-extension';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/storage/settings/schema';
import { copyText, setAsideCopies } from '../../../src/storage/settings/set-aside';
import {
  onSettingsChanged,
  readSettings,
  storedSettings,
  updateSettings,
} from '../../../src/storage/settings/store';
import VERSION_1 from './fixtures/settings-v1.json';

const { local } = fakeBrowser.storage;
const stored = async () => (await local.get('settings')).settings;
const withMainnet = (change) => (settings) => ({
  ...settings,
  networks: settings.networks.with(0, { ...settings.networks[0], ...change }),
});

test('a new install badges every verdict and keeps answers for an hour', async () => {
  const settings = await readSettings();
  expect(settings).toEqual(DEFAULT_SETTINGS);
  expect(Object.values(settings.badges)).toEqual(Array(6).fill(true));
  expect(settings.cacheMinutes).toBe(60);
});

test('settings stored by the first release still open', async () => {
  await local.set({ settings: VERSION_1 });
  expect(await storedSettings.inspect()).toEqual({ value: VERSION_1, problem: null });
});

test('changes made at the same time are all kept', async () => {
  const ids = Array.from({ length: 30 }, (_, index) => `site-${index}`);
  await Promise.all(
    ids.map((id) => updateSettings((s) => ({ ...s, sites: { ...s.sites, [id]: false } }))),
  );
  expect(Object.keys((await readSettings()).sites).sort()).toEqual(ids.sort());
});

test('listeners hear of real changes only, until they stop', async () => {
  const heard = [];
  const stop = onSettingsChanged((next, old) => heard.push([old.cacheMinutes, next.cacheMinutes]));
  await updateSettings((s) => ({ ...s, cacheMinutes: 5 }));
  await updateSettings((s) => ({ ...s, cacheMinutes: 5 }));
  stop();
  await updateSettings((s) => ({ ...s, cacheMinutes: 15 }));
  expect(heard).toEqual([[60, 5]]);
});

test('a field that a later release added survives a change', async () => {
  await local.set({ settings: { ...VERSION_1, theme: 'dark' } });
  await updateSettings((s) => ({ ...s, cacheMinutes: 5 }));
  expect(await stored()).toEqual({ ...VERSION_1, theme: 'dark', cacheMinutes: 5 });
});

test.each([
  ['a root for mainnet', withMainnet({ trustedRoot: '{}' }), /trusted root or chain ID/],
  ['another chain for mainnet', withMainnet({ chainId: '0badcafe' }), /trusted root or chain ID/],
  ['no chain for mainnet', withMainnet({ chainId: null }), /trusted root or chain ID/],
  ['a plain http endpoint', withMainnet({ mvrUrl: 'http://mvr.example' }), /networks.0.mvrUrl/],
  ['dropping mainnet', (s) => ({ ...s, networks: s.networks.slice(1) }), /start with mainnet/],
  [
    'a second mainnet',
    (s) => ({ ...s, networks: [...s.networks, { ...s.networks[0], trustedRoot: '{}' }] }),
    /one name twice/,
  ],
  [
    'a wildcard site',
    (s) => ({ ...s, dapps: { allSites: false, origins: ['https://*.example'] } }),
    /dapps.origins.0/,
  ],
  ['a negative lifetime', (s) => ({ ...s, cacheMinutes: -1 }), /cacheMinutes/],
])('%s is refused with its cause, and nothing is written', async (_, change, cause) => {
  await expect(updateSettings(change)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(cause),
  });
  expect(await stored()).toBeUndefined();
});

test('an error about the token does not quote it', async () => {
  const error = await updateSettings((s) => ({ ...s, githubToken: 'my secret' })).catch((e) => e);
  expect(error.message).toContain('githubToken');
  expect(error.message).not.toContain('secret');
});

describe.each([
  ['damaged', { ...VERSION_1, cacheMinutes: 'soon' }, /cacheMinutes/],
  ['newer', { ...VERSION_1, settingsVersion: 2, cacheMinutes: { hours: 1 } }, /newer release/],
])('%s settings', (kind, data, cause) => {
  const readable = { ...VERSION_1, cacheMinutes: 60 };

  test("keep the person's own endpoints in use, and are not written over", async () => {
    await local.set({ settings: data });
    expect(await storedSettings.inspect()).toMatchObject({ value: readable, problem: { kind } });
    await expect(updateSettings((s) => ({ ...s, sites: {} }))).rejects.toThrow(cause);
    expect(await stored()).toEqual(data);
  });

  test('can be set aside whole, and saved without the token', async () => {
    await local.set({ settings: data });
    await storedSettings.setAside();
    expect(await storedSettings.inspect()).toEqual({ value: readable, problem: null });
    const [copy] = await setAsideCopies();
    expect((await local.get(copy.key))[copy.key]).toEqual(data);
    expect(JSON.parse(await copyText(copy))).toEqual({ ...data, githubToken: undefined });
  });
});

test('whatever is stored, mainnet keeps its public root and its chain', async () => {
  const field = fc.constantFrom(...Object.keys(VERSION_1));
  const networkField = fc.constantFrom(...Object.keys(VERSION_1.networks[0]));
  const data = fc.oneof(
    fc.jsonValue(),
    fc.tuple(field, fc.jsonValue()).map(([key, value]) => ({ ...VERSION_1, [key]: value })),
    fc
      .tuple(networkField, fc.jsonValue())
      .map(([key, value]) => withMainnet({ [key]: value })(VERSION_1)),
  );
  await fc.assert(
    fc.asyncProperty(data, async (settings) => {
      await local.set({ settings });
      const [mainnet] = (await readSettings()).networks;
      expect(mainnet).toMatchObject({ name: 'mainnet', trustedRoot: null, chainId: '35834a8a' });
    }),
    { seed: 1, numRuns: 300 },
  );
});
