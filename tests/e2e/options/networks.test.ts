import { beforeEach, expect, test } from 'vitest';
import { MAINNET } from '../../../src/sites/network';
import { badgeOf, verdictsOn } from '../../localnet/browser/badges';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { button, chooseFile, section } from './controls';

const { net, browser } = useBrowser();
const card = (page, name) => page.getByRole('group', { name, exact: true });
const stored = async (index) => (await browser.readSettings()).networks?.[index];

beforeEach(() => browser.setSettings());

test('a network added with its root verifies packages in a tab that was already open', async () => {
  await browser.setSettings({ networks: undefined });
  const { id } = net.samples.verified;
  const tab = await browser.open(net.explorerUrl(`object/${id}`));
  const options = await browser.openOptions();
  await button(options, 'Add a network').click();
  const form = card(options, 'New network');
  await form.getByLabel('Name').fill(' Local ');
  await form.getByLabel('GraphQL URL').fill(net.graphqlUrl);
  await form.getByLabel('Move Registry URL').fill(`${net.mvrUrl}/`);
  await chooseFile(button(form, 'Choose a root file…'), '{"evidenceVersion": 1}');
  await form.getByText('not a Sigstore trusted root').waitFor();
  const utf16 = Buffer.from(`\ufeff${net.trustedRoot}`, 'utf16le');
  await chooseFile(button(form, 'Choose a root file…'), utf16);
  await form.getByText('Trusted root: from your file').waitFor();
  await button(form, 'Save and test').click();

  await card(options, 'local').getByText('GraphQL works.').waitFor();
  await card(options, 'local').getByText('Move Registry works.').waitFor();
  expect(await stored(2)).toMatchObject({ mvrUrl: net.mvrUrl, chainId: net.network.chainId });
  await expect.poll(() => verdictsOn(tab)).toMatchObject({ [id]: 'verified' });
});

test('removing a network takes a second press, and then takes its badges away', async () => {
  const { id } = net.samples.verified;
  const tab = await browser.open(net.explorerUrl(`object/${id}`));
  await badgeOf(tab, id, 'verified').waitFor();
  const local = card(await browser.openOptions(), 'local');
  await button(local, 'Edit').click();
  await button(local, 'Remove').click();
  expect(await stored(2)).toBeDefined();
  await button(local, 'Yes, remove local').click();
  await expect.poll(() => verdictsOn(tab)).toEqual({});
});

test('each bad field is named, the first takes the focus, and nothing is stored', async () => {
  const options = await browser.openOptions();
  await button(options, 'Add a network').click();
  const form = card(options, 'New network');
  await form.getByLabel('Name').fill('Mainnet');
  await form.getByLabel('GraphQL URL').fill('http://node.example/graphql');
  await form.getByLabel('Move Registry URL').fill('mvr.example');
  await form.getByLabel('Node URLs').fill('fullnode.mainnet.sui.io');
  await options.keyboard.press('Enter');
  await expect
    .poll(() => form.getByRole('alert').allInnerTexts())
    .toEqual([
      'A network already has this name.',
      expect.stringContaining('Plain http works only for localhost'),
      'https://fullnode.mainnet.sui.io already stands for mainnet.',
    ]);
  expect(await form.locator(':focus').inputValue()).toBe('Mainnet');
  expect(await accessibilityViolations(options)).toEqual([]);
  expect(await stored(3)).toBeUndefined();
});

test("mainnet on another chain's node fails its test, keeps its chain, and can be reset", async () => {
  const mainnet = card(await browser.openOptions(), 'mainnet');
  await button(mainnet, 'Edit').click();
  expect(await button(mainnet, 'Choose a root file…').count()).toBe(0);
  await mainnet.getByLabel('GraphQL URL').fill(net.urlsOf('testnet').graphqlUrl);
  await button(mainnet, 'Save and test').click();
  await mainnet.getByText('It serves chain 4c78adac, not 35834a8a').waitFor();
  expect(await mainnet.getByRole('button').allInnerTexts()).toEqual(['Test connection', 'Edit']);

  await button(mainnet, 'Edit').click();
  await button(mainnet, 'Reset to defaults').click();
  await mainnet.getByText('GraphQL works.').waitFor();
  expect(await stored(0)).toEqual(MAINNET);
});

test('a local network that was reset moves to its new chain only when told to', async () => {
  const local = card(await browser.openOptions(), 'local');
  net.faults.add('wrong-chain');
  await button(local, 'Test connection').click();
  await local.getByText('GraphQL failed.').waitFor();
  expect((await stored(2)).chainId).toBe(net.network.chainId);
  await button(local, 'Use chain 4c78adac').click();
  await local.getByText('GraphQL works.').waitFor();
  expect((await stored(2)).chainId).toBe('4c78adac');
});

test('a connection that works is tried with every request, and gives text for a bug report', async () => {
  const options = await browser.openOptions();
  const local = card(options, 'local');
  net.faults.add('partial', { fields: ['defaultNameRecord'] });
  await button(local, 'Test connection').click();
  await expect
    .poll(() => local.locator('[data-outcome=fails]').allInnerTexts())
    .toEqual([expect.stringMatching(/Reading accounts.*defaultNameRecord/)]);
  await local.getByText('Other checks').click();
  await options.evaluate(
    () => (navigator.clipboard.writeText = async (it) => (window.copied = it)),
  );
  await button(local, 'Copy for a bug report').click();
  await button(local, 'Copied').waitFor();
  const copied = await options.evaluate(() => window.copied);
  expect(copied).toMatch(/in Chrome\/\d+; custom network[^]*FAILED +Reading accounts/);
  expect(copied).not.toContain('127.0.0.1');
  expect(await accessibilityViolations(options)).toEqual([]);
  await screenshots(options, 'options-diagnosis', { fullPage: true });
});

test('a test names the service that is down', async () => {
  const testnet = card(await browser.openOptions(), 'testnet');
  net.faults.add('server-error', { service: 'mvr' });
  await button(testnet, 'Test connection').click();
  await expect
    .poll(() => testnet.getByRole('listitem').allInnerTexts())
    .toEqual(['GraphQL works.', expect.stringMatching(/^Move Registry failed\..*503/)]);
});

test('the cache tells its size, is cleared, and takes another lifetime', async () => {
  await (await browser.openReport(net.samples.failed.id)).getByText('Failed').first().waitFor();
  await browser.closePages();
  const cache = section(await browser.openOptions(), 'Cache');
  await cache.getByText(/Packages stored: [1-9]/).waitFor();
  await button(cache, 'Clear cache').click();
  await cache.getByText('Packages stored: 0').waitFor();
  await cache.getByLabel('Check again after').selectOption({ label: '6 hours' });
  await expect.poll(browser.readSettings).toMatchObject({ cacheMinutes: 360 });
});

test('a failed refresh of the Sigstore root is told, and the shipped copy stays', async () => {
  const stop = net.serve('tuf-repo-cdn.sigstore.dev', () => ({ status: 403, body: '' }));
  const root = section(await browser.openOptions(), 'Sigstore root');
  await button(root, 'Refresh now').click();
  await root.getByText('The last refresh failed').waitFor();
  expect(await root.innerText()).toContain('The copy that came with the extension');
  stop();
});
