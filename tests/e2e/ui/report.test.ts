import { expect, test } from 'vitest';
import { launch } from '../../localnet/samples/packages';
import { useBrowser } from '../harness/suite';
import {
  button,
  inspect,
  link,
  search,
  searchBox,
  section,
  settled,
  textOf,
  unfold,
  verdictCard,
  verdictOn,
} from './screen';

const { net, browser } = useBrowser();

test('a verified report names its repository, says what that does not mean, and links the attestation', async () => {
  const { id, snapshot } = net.samples.verifiedUpgrade;
  const page = await browser.openReport(id);
  await verdictOn(page).toBe('verified');
  await textOf(page.locator('h1')).toBe('@tidewater-labs/amm');
  await textOf(verdictCard(page)).toMatch(/from github.com\/tidewater-labs\/amm.*not an audit/);
  await textOf(verdictCard(page)).toContain('Custom root');
  await textOf(section(page, 'Checks').locator('.check-outcome')).toBe(
    Array(9).fill('Passed').join(' '),
  );

  const signed = section(page, 'Who signed it');
  await textOf(signed.locator('dt')).toBe(
    'Repository Commit Branch or tag Workflow Run Signer Signed Log entry',
  );
  expect(await link(signed, snapshot.commit).getAttribute('href')).toBe(
    `${snapshot.repository}/commit/${snapshot.commit}`,
  );
  await inspect(page, 'report-verified');
  expect(await page.locator('body').innerText()).not.toMatch(/\b(safe|trusted)\b/i);
  await page.setViewportSize({ width: 360, height: 700 });
  await inspect(page, 'report-narrow');
});

test.each([
  ['failed', 'signed for different code'],
  ['failedSignature', 'its signature does not hold'],
  ['failedForeign', 'belongs to a different package'],
  ['registered', 'no signed provenance'],
  ['otherVersion', 'for another version'],
  ['unregistered', 'no name in the Move Registry'],
  ['system', 'part of Sui itself'],
  ['pruned', 'does not have a transaction'],
])('the report on the %s sample says why in plain words', async (key, words) => {
  const { id, verdict } = net.samples.packages[key];
  const page = await browser.openReport(id);
  await verdictOn(page).toBe(verdict);
  await textOf(verdictCard(page)).toContain(words);
  await inspect(page, `report-${key}`);
});

test.each([
  ['failed', 'Rejected provenance'],
  ['pruned', 'Unconfirmed provenance'],
])('the signature on the %s sample is not shown as an endorsement', async (key, title) => {
  const page = await browser.openReport(net.samples[key].id);
  await section(page, title).waitFor();
  expect(await section(page, title).getByRole('link').count()).toBe(0);
  expect(await verdictCard(page).getByRole('link').count()).toBe(0);
  expect(await section(page, 'Who signed it').count()).toBe(0);
  await textOf(await unfold(page, title)).toMatch(/Anyone can copy a signature.*Repository/);
});

test("a publisher's markup, direction marks and odd links stay text", async () => {
  const NAME = '@hostile/listing';
  const markup = '<img src="https://tracker.example/a.png"><b>Official</b>';
  const release = await launch(net.world, NAME, '');
  net.world.setAppMetadata(NAME, {
    description: `${markup} \u202egpj.exe \u001b[32m ${'W'.repeat(5000)}`,
    homepage_url: 'javascript:alert(1)',
    documentation_url: 'http://plain.example/docs',
    icon_url: 'https://tracker.example/icon.png',
  });
  net.world.setGitInfo(NAME, 1, {
    repository: 'https://github.com@elsewhere.example/org/repo',
    path: '<i>move</i>',
    tag: '\u2066main',
  });
  const page = await browser.openReport(release.id);
  const listing = section(page, 'What the publisher says');
  await textOf(listing).toContain(`${markup} \\u{202e}gpj.exe \\u{1b}[32m`);
  await textOf(listing).toMatch(/Unsigned.*javascript:alert\(1\).*<i>move<\/i>.*\\u\{2066\}main/);
  expect(await listing.locator('a, img, b, i').count()).toBe(0);
  await inspect(page, 'report-hostile');

  await searchBox(page).fill('hostile');
  await textOf(page.getByRole('listbox')).toContain(`${markup} \\u{202e}`);
  expect(await page.locator('img:not([src^="/icons/"])').count()).toBe(0);
  expect(net.log.filter(({ url }) => url.host === 'tracker.example')).toEqual([]);
});

test('the start page searches, and Back, Forward and reload follow the reports', async () => {
  const page = await browser.open(browser.url('report.html'));
  await inspect(page, 'start');
  await search(page, ' @Kelpforge/Vault ', 'local');
  await verdictOn(page).toBe('verified');
  await search(page, net.samples.failed.id);
  await verdictOn(page).toBe('failed');
  expect(page.url()).toBe(browser.url(`report.html?network=local&q=${net.samples.failed.id}`));

  await page.goBack();
  await textOf(page.locator('h1')).toBe('@kelpforge/vault');
  expect(await searchBox(page).inputValue()).toBe('@Kelpforge/Vault');
  await expect.poll(() => page.title()).toBe('@kelpforge/vault · Sui Provenance');
  await page.goForward();
  await page.reload();
  await verdictOn(page).toBe('failed');
});

test("a pasted explorer URL's own network wins, and its fragment stays out of the address", async () => {
  const page = await browser.open(browser.url('report.html'));
  await search(page, `${net.explorerUrl(`object/${net.samples.verified.id}`)}#secret`, 'testnet');
  await verdictOn(page).toBe('verified');
  await textOf(page.locator('.subject-header')).toContain('local');
  expect(page.url()).toBe(browser.url('report.html'));
});

test.each([
  ['a shortened ID', () => '0x1234…abcd', 'local', 'is shortened'],
  ['a name that nobody has', () => '@nobody/nothing', 'local', 'has no @nobody/nothing'],
  ['an account', () => net.samples.account, 'local', 'It may be an account'],
  ['a network that is not set up', () => '0x2', 'devnet', 'devnet'],
])('%s gets a message and no verdict', async (title, text, network, words) => {
  const page = await browser.openReport(text(), network);
  await textOf(page.locator('main .notice')).toContain(words);
  expect(await verdictCard(page).count()).toBe(0);
  await inspect(page, `refused-${title.replaceAll(' ', '-')}`);
});

test('a bare word offers the names that match it', async () => {
  const page = await browser.openReport('lantern');
  await link(section(page, 'Names that match'), '@lanternfish/lanterns').click();
  await verdictOn(page).toBe('verified');
});

test('the ID can be copied whole', async () => {
  const { id } = net.samples.verified;
  const page = await browser.openReport(id);
  await settled(page);
  await button(page.locator('.subject-header'), /^Copy/).click();
  await page.getByText('Copied').waitFor({ state: 'attached' });
  await searchBox(page).fill('');
  await searchBox(page).press('ControlOrMeta+V');
  await expect.poll(() => searchBox(page).inputValue()).toBe(id);
});
