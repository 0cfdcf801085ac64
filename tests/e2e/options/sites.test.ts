import { beforeEach, expect, test } from 'vitest';
import { badgeOf, verdictsOn } from '../../localnet/browser/badges';
import { accessibilityViolations } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { button, section } from './controls';

const { net, browser } = useBrowser();
const granted = () => browser.inWorker(async () => (await chrome.permissions.getAll()).origins);

async function openWithPackages(url: string) {
  const { verified, unregistered } = net.samples;
  return browser.open(net.page(url, `<p>${verified.id}</p><p>${unregistered.id}</p>`));
}

beforeEach(() => browser.setSettings());

test('switching a site off and on, by keyboard, reaches its open tab', async () => {
  const { id } = net.samples.verified;
  const tab = await browser.open(net.explorerUrl(`object/${id}`));
  await badgeOf(tab, id, 'verified').waitFor();
  const toggle = (await browser.openOptions()).getByRole('switch', { name: 'Local Sui Explorer' });
  await toggle.press('Space');
  await expect.poll(() => verdictsOn(tab)).toEqual({});
  await toggle.press('Space');
  await expect.poll(() => verdictsOn(tab)).toMatchObject({ [id]: 'verified' });
});

test('hiding one verdict takes only its badges from an open tab', async () => {
  const { verified, unregistered } = net.samples;
  const tab = await openWithPackages(net.explorerUrl('two-packages'));
  await badgeOf(tab, unregistered.id, 'unregistered').waitFor();
  const options = await browser.openOptions();
  await options.getByRole('switch', { name: 'Unregistered' }).uncheck();
  await expect.poll(() => verdictsOn(tab)).toEqual({ [verified.id]: 'verified' });
});

test('an added site gets badges at once, and removing it gives its permission back', async () => {
  const tab = await openWithPackages('https://explorer.example/packages');
  await browser.allowHosts('https://explorer.example/*');
  const sites = section(await browser.openOptions(), 'Sites');
  await sites.getByLabel('Site address').fill(' Explorer.Example/packages ');
  await sites.getByLabel('Network', { exact: true }).selectOption('local');
  await button(sites, 'Add site').click();
  await expect.poll(() => verdictsOn(tab)).toMatchObject({ [net.samples.verified.id]: 'verified' });
  expect(await granted()).toContain('https://explorer.example/*');
  expect(await accessibilityViolations(sites.page())).toEqual([]);

  await button(sites, 'Remove https://explorer.example').click();
  await expect.poll(() => verdictsOn(tab)).toEqual({});
  await expect.poll(granted).not.toContain('https://explorer.example/*');
});

test.each([
  ['*.example', 'Enter the address of one website'],
  ['two words', 'Enter the address of one website'],
  ['suiscan.xyz', 'Suiscan is built in'],
])('"%s" is not added, and the page says why', async (text, why) => {
  const sites = section(await browser.openOptions(), 'Sites');
  await sites.getByLabel('Site address').fill(text);
  await sites.getByLabel('Site address').press('Enter');
  expect(await sites.getByRole('alert').innerText()).toContain(why);
  expect((await browser.readSettings()).customSites ?? []).toEqual([]);
});

test('a site that the browser has not granted is named, with an offer to ask', async () => {
  await browser.setSettings({ dapps: { allSites: false, origins: ['https://withheld.example'] } });
  const options = await browser.openOptions();
  const notice = options.getByText('checks that need withheld.example');
  await notice.waitFor();
  await browser.allowHosts('https://withheld.example/*');
  await button(options, 'Allow access').click();
  await notice.waitFor({ state: 'detached' });
  expect(await granted()).toContain('https://withheld.example/*');
});

test("the extension's script in a page cannot read the settings", async () => {
  const tabId = await browser.tabIdOf(await openWithPackages(net.explorerUrl('plain')));
  const [{ result }] = await browser.inWorker(
    (tabId) =>
      chrome.scripting.executeScript({
        target: { tabId },
        func: () => chrome.storage.local.get('settings').catch((error) => error.message),
      }),
    tabId,
  );
  expect(result).toMatch(/not allowed/);
});

// Last, since it ends on a prompt that no test can answer.
test('all sites are given back, and the built-in hosts that Chrome takes too are named', async () => {
  await browser.allowHosts('https://*/*', 'http://*/*');
  const options = await browser.openOptions();
  const everywhere = options.getByRole('switch', { name: 'Watch on all sites' });
  await everywhere.check();
  await expect.poll(browser.readSettings).toMatchObject({ dapps: { allSites: true } });
  expect(await granted()).toContain('https://*/*');
  await everywhere.uncheck();
  await expect.poll(granted).not.toContain('https://*/*');
  await options.getByText('checks that need graphql.mainnet.sui.io').waitFor();
});
