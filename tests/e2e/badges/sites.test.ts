import { beforeAll, expect, test } from 'vitest';
import { BADGE, badgeOf, verdictsOn } from '../../localnet/browser/badges';
import { counterSource } from '../../localnet/build/sources';
import { useBrowser } from '../harness/suite';
import { objectLink, shortened, standIn, tabViewOf, toolbarOf } from './stand-in';

const { net, browser } = useBrowser();
const ids = {};

beforeAll(async () => {
  for (const network of ['mainnet', 'testnet']) {
    const release = await net.worlds[network].publish(counterSource(`on_${network}`));
    await net.worlds[network].register(release, '@sites/counter', { defaultName: true });
    ids[network] = release.id;
  }
});

const calls = () => `<p>${ids.mainnet}::counter::bump</p><p>${ids.testnet}::counter::bump</p>`;

test.each([
  ['https://suiscan.xyz/mainnet/home', '/mainnet/object/', 'mainnet'],
  ['https://suiscan.xyz/testnet/home', '/testnet/object/', 'testnet'],
  [
    'https://custom.suiscan.xyz/custom/home?network=https://fullnode.testnet.sui.io:443',
    '/custom/object/',
    'testnet',
  ],
  ['https://testnet.suiscan.xyz/home', '/object/', 'testnet'],
  ['https://suivision.xyz/packages', '/package/', 'mainnet'],
  ['https://testnet.suivision.xyz/packages', '/package/', 'testnet'],
  ['https://explorer.polymedia.app/recent?network=TESTNET', '/object/', 'testnet'],
  ['https://www.oklink.com/sui/blocks', '/sui/address/', 'mainnet'],
])('%s badges links and text for its own network', async (url, route, network) => {
  const id = ids[network];
  const page = await browser.open(
    net.page(url, standIn(`<a href="${route}${id}">${shortened(id)}</a>${calls()}`)),
  );
  await expect.poll(() => verdictsOn(page)).toEqual({ [id]: 'registered' });
  expect(await page.locator(BADGE).count()).toBe(2);
});

test("Sagat's call targets follow its network switch", async () => {
  const page = await browser.open(
    net.page('https://sagat.mystenlabs.com/proposals', standIn(calls())),
  );
  await expect.poll(() => verdictsOn(page)).toEqual({ [ids.testnet]: 'registered' });
  await page.evaluate(() => localStorage.setItem('SuiNetwork', 'mainnet'));
  await expect.poll(() => verdictsOn(page)).toEqual({ [ids.mainnet]: 'registered' });
});

test.each([
  ['testnet', 'Version 1 - <span>testnet</span>'],
  ['testnet', '<font>バージョン 1 - </font><span><font>テストネット</font></span>'],
  ['mainnet', '1. verzió - <span>testnet</span>'],
])("the Move Registry's heading is badged on %s by its ID, under %s", async (network, words) => {
  const id = ids[network];
  const heading = `<p>@sites/counter</p><p>${words} - ${id.slice(0, 4)}...${id.slice(-6)}</p>`;
  const page = await browser.open(
    net.page('https://www.moveregistry.com/package/@sites/counter', standIn(heading)),
  );
  await expect.poll(() => verdictsOn(page)).toEqual({ [id]: 'registered' });
});

test('a heading whose ID is not that of its name gets no badge', async () => {
  const heading = '<p>@sites/counter</p><p>Version 1 - mainnet - 0x12...345678</p>';
  const page = await browser.open(
    net.page('https://www.moveregistry.com/package/@sites/counter', standIn(heading)),
  );
  await expect.poll(() => tabViewOf(browser, page)).toMatchObject({ status: 'unknown-network' });
  expect(await verdictsOn(page)).toEqual({});
});

test('a page on an unknown network gets no badges and causes no requests', async () => {
  const page = await browser.open(net.page('https://suiscan.xyz/devnet/home', standIn(calls())));
  await expect
    .poll(() => tabViewOf(browser, page))
    .toMatchObject({ status: 'unknown-network', site: 'Suiscan' });
  expect(await verdictsOn(page)).toEqual({});
  expect(net.requests().filter(({ body }) => body.includes(ids.mainnet))).toEqual([]);
});

test('switching a site or a verdict off and on reaches an open tab', async () => {
  const page = await browser.open(
    net.page('https://suivision.xyz/switch', standIn(`${calls()}<p>0x2::coin</p>`)),
  );
  await badgeOf(page, ids.mainnet, 'registered').waitFor();
  await browser.setSettings({ sites: { suivision: false } });
  await expect.poll(() => verdictsOn(page)).toEqual({});
  expect(await tabViewOf(browser, page)).toMatchObject({ status: 'off', targets: [] });
  expect((await toolbarOf(browser, page)).mark).toBe('');
  await browser.setSettings({ badges: { registered: false } });
  await expect.poll(async () => Object.values(await verdictsOn(page))).toEqual(['system']);
  await browser.setSettings();
  await badgeOf(page, ids.mainnet, 'registered').waitFor();
});

test('a tab that leaves for another site keeps no packages and no mark', async () => {
  const page = await browser.open(net.page('https://suivision.xyz/leaving', standIn(calls())));
  await expect.poll(async () => (await toolbarOf(browser, page)).mark).toBe('i');
  await page.goto(net.page('https://blog.example/post', standIn(calls())));
  expect(await tabViewOf(browser, page)).toMatchObject({ status: 'unsupported', targets: [] });
  expect((await toolbarOf(browser, page)).mark).toBe('');
  expect(await verdictsOn(page)).toEqual({});
});

test('a site that a person enables gets badges at once, after a restart of the worker too', async () => {
  const { id } = net.samples.failed;
  const url = net.page('https://wallet.example/activity', standIn(objectLink(id)));
  const page = await browser.open(url);
  await browser.allowHosts('https://wallet.example/*');
  const options = await browser.openOptions();
  await options.evaluate(() =>
    chrome.permissions.request({ origins: ['https://wallet.example/*'] }),
  );
  const customSites = [{ origin: 'https://wallet.example', network: 'local' }];
  await browser.setSettings({ customSites });
  await page.bringToFront();
  await badgeOf(page, id, 'failed').hover();
  await page.getByRole('dialog').waitFor();

  await browser.stopWorker();
  await browser.setSettings({ customSites, sites: { sagat: false } });
  await badgeOf(await browser.open(url), id, 'failed').waitFor();
  const registered = () => browser.inWorker(() => chrome.scripting.getRegisteredContentScripts());
  expect(await registered()).toHaveLength(1);

  await browser.setSettings();
  await expect.poll(() => verdictsOn(page)).toEqual({});
  await expect.poll(registered).toEqual([]);
});
