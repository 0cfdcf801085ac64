import { access, fakeBrowser, grant } from '../../support/fake-extension';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { covers } from '../../../src/storage/permissions/covers';
import { missingHosts } from '../../../src/storage/permissions/missing';
import { finishPendingSwitch } from '../../../src/storage/permissions/pending-switch';
import {
  disableBadges,
  enableBadges,
  stopWatchingSigning,
  stopWatchingSigningEverywhere,
  watchSigning,
  watchSigningEverywhere,
} from '../../../src/storage/permissions/site-switches';
import { readSettings, updateSettings } from '../../../src/storage/settings/store';
import { startPermissions } from '../../../src/worker/permissions';

const SITE = 'https://explorer.example';
const HOST = 'https://explorer.example/*';
const sites = async () => (await readSettings()).customSites;
const closedPopup = () => new Promise<boolean>(() => {});

beforeEach(startPermissions);
afterEach(() => void vi.useRealTimers());

test('the browser is asked within the click', async () => {
  access.prompt = vi.fn(async () => true);
  const enabled = enableBadges(SITE, 'testnet');
  expect(access.prompt).toHaveBeenCalledOnce();
  expect(await enabled).toBe(true);
  expect(await sites()).toEqual([{ origin: SITE, network: 'testnet' }]);
});

test('a refusal changes nothing, even if the host is granted later', async () => {
  access.prompt = async () => false;
  expect(await enableBadges(SITE, 'testnet')).toBe(false);
  await finishPendingSwitch([HOST]);
  expect(await sites()).toEqual([]);
});

test('the site is enabled although the prompt closed the popup', async () => {
  access.prompt = closedPopup;
  void enableBadges(SITE, 'testnet');
  await grant([HOST]);
  await expect.poll(sites).toEqual([{ origin: SITE, network: 'testnet' }]);
});

test('an unanswered prompt enables nothing through another grant, or much later', async () => {
  access.prompt = closedPopup;
  void enableBadges(SITE, 'testnet');
  await finishPendingSwitch(['https://other.example/*']);
  vi.setSystemTime(Date.now() + 3_600_000);
  await finishPendingSwitch([HOST]);
  expect(await sites()).toEqual([]);
});

test('a permission is given back once nothing needs it', async () => {
  await enableBadges(SITE, 'mainnet');
  await watchSigning(`${SITE}:8443`);
  const remove = vi.spyOn(fakeBrowser.permissions, 'remove');
  await disableBadges(SITE);
  expect(remove).not.toHaveBeenCalled();
  await stopWatchingSigning(`${SITE}:8443`);
  await expect.poll(() => access.granted.has(HOST)).toBe(false);
});

test.each(['https://suiscan.xyz', 'http://localhost:5173'])(
  'switching %s off takes no built-in host with it',
  async (origin) => {
    await watchSigning(origin);
    await stopWatchingSigning(origin);
    expect(await missingHosts()).toEqual([]);
  },
);

test('all sites are given back, and the hosts that go with them are asked for again', async () => {
  await enableBadges(SITE, 'mainnet');
  const before = new Set(access.granted);
  await watchSigningEverywhere();
  await stopWatchingSigningEverywhere();
  await expect.poll(() => access.granted).toEqual(before);
});

test.each(['chrome://extensions', 'null', 'https://*'])('%s cannot be enabled', async (origin) => {
  await expect(enableBadges(origin, 'mainnet')).rejects.toMatchObject({ name: 'InputError' });
});

test('withheld hosts are named, except those of a site that is off', async () => {
  expect(await missingHosts()).toEqual([]);
  access.granted.delete('https://graphql.mainnet.sui.io/*');
  access.granted.delete('https://www.oklink.com/*');
  await updateSettings((settings) => ({
    ...settings,
    sites: { oklink: false },
    customSites: [{ origin: SITE, network: 'mainnet' }],
  }));
  expect(await missingHosts()).toEqual(['https://graphql.mainnet.sui.io/*', HOST]);
});

test.each([
  ['https://*/*', HOST, true],
  ['http://localhost/*', 'http://localhost:9001/*', true],
  ['http://localhost:9001/*', 'http://localhost/*', false],
  ['http://*/*', HOST, false],
  [HOST, 'https://*/*', false],
])('access to %s covers %s: %s', (held, wanted, covered) => {
  expect(covers(held, wanted)).toBe(covered);
});
