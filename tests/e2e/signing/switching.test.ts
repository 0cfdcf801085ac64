import { statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BUILD } from '../../localnet/browser/launch';
import { registered, watch } from '../../localnet/browser/watch-dapps';
import { DAPP, serveDapp } from '../../localnet/dapp/dapp';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { unsealedSession } from '../harness/session';
import { useBrowser } from '../harness/suite';
import { connected, PANEL, panelText, sign, transactionsOf } from './signing';

const { net, browser } = useBrowser();
const [OTHER_PORT, OTHER_SITE] = [`${DAPP}:8443`, 'http://plain.example'];
let swap: string;

beforeAll(async () => {
  await serveDapp(net, [DAPP, OTHER_PORT, OTHER_SITE]);
  ({ swap } = transactionsOf(net));
});

const openDapp = async (origin = DAPP) => connected(await browser.open(origin));
const isHooked = (page) => page.evaluate(() => Object.hasOwn(window.wallet, 'features'));

test('nothing runs on a site until it is switched on, with one click and no reload', async () => {
  await browser.allowHosts('https://dapp.example/*');
  // The browser tells a tab's address to a popup that was opened from the toolbar, as this is not.
  const options = await browser.openOptions();
  await options.evaluate(() => chrome.permissions.request({ origins: ['https://dapp.example/*'] }));
  const page = await openDapp();
  expect(await registered(browser)).toEqual([]);
  expect(await isHooked(page)).toBe(false);

  const popup = await browser.openPopup(page);
  const offer = popup.getByRole('button', { name: 'Watch signing requests on this site' });
  await offer.waitFor();
  expect(await accessibilityViolations(popup)).toEqual([]);
  await screenshots(popup, 'wallet-popup-offer', { fullPage: true });
  await offer.click();
  await expect.poll(() => isHooked(page)).toBe(true);
  await sign(page, { transaction: swap });
  await expect.poll(() => panelText(page)).toContain('has signed provenance');
  expect(await page.evaluate(() => window.dapp.walletNames())).toEqual(['Test Wallet']);

  await popup.getByRole('button', { name: 'Stop watching this site' }).click();
  await page.locator(PANEL).waitFor({ state: 'detached' });
  await expect.poll(() => registered(browser)).toEqual([]);
  expect(await sign(page, { transaction: swap })).toMatch(/^AA/);
  expect(await isHooked(await openDapp())).toBe(false);
  const stored = await unsealedSession(browser);
  expect(stored['signing-requests']).toEqual([]);

  await page.bringToFront();
  await watch(browser, [DAPP]);
  await sign(page, { transaction: swap });
  await expect.poll(() => panelText(page)).toContain('has signed provenance');
});

test('only the exact origin is watched, from the start of each document', async () => {
  await watch(browser, [DAPP]);
  await browser.stopWorker();
  expect(await registered(browser)).toMatchObject([
    { runAt: 'document_start', world: 'ISOLATED', allFrames: true },
    { runAt: 'document_start', world: 'MAIN', allFrames: true },
  ]);
  expect(await isHooked(await openDapp())).toBe(true);
  expect(await isHooked(await openDapp(OTHER_PORT))).toBe(false);
  expect(await isHooked(await openDapp(OTHER_SITE))).toBe(false);
});

test('with all sites on, any dapp gets the panel', async () => {
  await watch(browser, 'all');
  const page = await openDapp(OTHER_SITE);
  await sign(page, { transaction: swap });
  await expect.poll(() => panelText(page)).toContain('has signed provenance');
  const popup = await browser.openPopup(page);
  await popup.getByText('Watched on all sites').waitFor();
});

test.each(['observer', 'bridge', 'panel', 'slush'])('the %s script is at most 30 kB', (name) => {
  expect(statSync(join(BUILD, `wallet-${name}.js`)).size).toBeLessThanOrEqual(30_000);
});
