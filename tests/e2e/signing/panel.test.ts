import { Transaction } from '@mysten/sui/transactions';
import { beforeAll, expect, test } from 'vitest';
import { badgeOf } from '../../localnet/browser/badges';
import { watch } from '../../localnet/browser/watch-dapps';
import { counterSource } from '../../localnet/build/sources';
import { DAPP, serveDapp } from '../../localnet/dapp/dapp';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { unsealedSession } from '../harness/session';
import { useBrowser } from '../harness/suite';
import {
  askToSign,
  connected,
  openDetails,
  forge,
  PANEL,
  panelText,
  panelVerdicts,
  sign,
  toolbarOf,
  transactionsOf,
} from './signing';

const { net, browser } = useBrowser();
// An origin of its own, since a flood uses up the reads that an origin has in a minute.
const FLOODING = 'https://flooding.example';
let transactions: ReturnType<typeof transactionsOf>;

beforeAll(async () => {
  await serveDapp(net, [DAPP, FLOODING]);
  await watch(browser, [DAPP, FLOODING]);
  transactions = transactionsOf(net);
});

const openDapp = async () => connected(await browser.open(DAPP));
const says = (page, text: string) => expect.poll(() => panelText(page)).toContain(text);
const observed = (id: number, text: string, chain: string | null = 'sui:localnet') => ({
  id,
  chain,
  content: { text },
});

test('a failed package is unmissable on the page, in the popup and on the toolbar', async () => {
  const page = await openDapp();
  await page.getByLabel('Transaction').fill(transactions.withFailed);
  await page.getByRole('button', { name: 'Sign' }).click();
  const alert = page.getByRole('alert');
  await expect.poll(() => alert.allTextContents()).toEqual([expect.stringContaining('failed its')]);
  await screenshots(page, 'wallet-failed');
  await openDetails(page);
  await says(page, 'min_out: 0');
  expect(Object.entries(await panelVerdicts(page))[0]).toEqual([net.samples.failed.id, 'failed']);
  expect(await panelText(page)).toContain('Not a guarantee');
  await expect.poll(await toolbarOf(browser, page)).toBe('✕');
  await expect.poll(() => panelText(page)).not.toContain('Checking');
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'wallet-failed-details');

  const popup = await browser.openPopup(page);
  await popup.getByRole('alert').getByText('uses a package that failed its check').waitFor();
  await popup.getByText('min_out: 0').waitFor();
  expect(await accessibilityViolations(popup)).toEqual([]);
  await screenshots(popup, 'wallet-popup-failed', { fullPage: true });
});

test('the panel leaves the focus alone, and works by keyboard', async () => {
  const page = await openDapp();
  const button = page.getByRole('button', { name: 'Sign', exact: true });
  await page.getByLabel('Transaction').fill(transactions.swap);
  await button.press('Enter');
  await says(page, 'has signed provenance');
  const focused = () => page.evaluate(() => document.activeElement?.localName);
  expect(await focused()).toBe('button');
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'wallet-verified');

  // Past the close button, the body and the preview, to the details and then their first package.
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await says(page, 'github.com/');
  await says(page, 'min_out');
  await page.keyboard.press('Tab');
  const opened = browser.context.waitForEvent('page');
  await page.keyboard.press('Enter');
  const report = await opened;
  await report.waitForURL(`**/report.html?network=local&q=${net.samples.registered.id}`);
  await page.bringToFront();
  await page.keyboard.press('Escape');
  await page.locator(PANEL).waitFor({ state: 'detached' });
  expect(await focused()).toBe('button');
});

test('a second request is never shown under the verdicts of the first', async () => {
  const { verified } = net.samples;
  const fresh = await net.world.publish(counterSource('fresh'));
  const page = await openDapp();
  const toolbar = await toolbarOf(browser, page);
  await sign(page, { transaction: transactions.calling(verified.id) });
  await expect.poll(toolbar).toBe('✓');
  await says(page, 'has signed provenance');

  const held = net.faults.add('hold', { service: 'graphql' });
  const isStillShown = await page.evaluate(
    ([transaction, tag]) => {
      window.unlock = window.wallet.lock();
      void window.dapp.sign({ transaction });
      return document.querySelector(tag) !== null;
    },
    [transactions.calling(fresh.id), PANEL],
  );
  expect(isStillShown).toBe(false);
  await says(page, 'The wallet has not read the transaction yet');
  expect(await panelVerdicts(page)).toEqual({});
  await expect.poll(toolbar).toBe('…');

  await page.evaluate(() => window.unlock());
  await expect.poll(() => panelVerdicts(page)).toEqual({ [fresh.id]: 'pending' });
  expect(await panelText(page)).not.toMatch(/verified/i);
  held.clear();
  await expect.poll(() => panelVerdicts(page)).toEqual({ [fresh.id]: 'unregistered' });
  await expect.poll(toolbar).toBe('–');
});

test('a clean request does not hide an open one that failed', async () => {
  const page = await openDapp();
  await askToSign(page, transactions.withFailed);
  await askToSign(page, transactions.swap);
  await says(page, '2 requests are open');
  await says(page, 'failed its check');
  await expect.poll(await toolbarOf(browser, page)).toBe('✕');
});

test.each([
  ['sui:devnet', 'Its chain, “sui:devnet”'],
  ['sui:unknown', 'Its chain, “sui:unknown”'],
  ['solana:mainnet', 'Its chain, “solana:mainnet”'],
  [undefined, 'It does not name its chain'],
])('the chain %s is called unknown, and nothing is looked up', async (chain, sentence) => {
  const page = await openDapp();
  await page.evaluate(
    ([tx, given]) => window.dapp.signLegacy('signTransactionBlock', tx, given),
    [transactions.swap, chain],
  );
  await says(page, sentence);
  expect(new Set(Object.values(await panelVerdicts(page)))).toEqual(
    new Set(['unchecked', 'system']),
  );
  await expect.poll(await toolbarOf(browser, page)).toBe('?');
  const popup = await browser.openPopup(page);
  await popup.getByText('This request is for an unknown network').waitFor();
  expect(net.requests()).toEqual([]);
  if (chain !== 'sui:devnet') return;
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'wallet-unknown');
  await screenshots(popup, 'wallet-popup-unknown', { fullPage: true });
});

test('a call by name is checked, and a failed package behind it is named', async () => {
  const { withDependencies: router, failed } = net.samples;
  const call = { package: router.name, module: 'route', function: 'check_price' };
  const transaction = JSON.stringify({ version: 2, inputs: [], commands: [{ MoveCall: call }] });
  const page = await openDapp();
  await forge(page, observed(1, transaction));
  await expect.poll(() => panelVerdicts(page)).toEqual({ [router.id]: 'verified' });
  await says(page, `depends on code that failed its check: ${failed.name}`);
  await expect.poll(await toolbarOf(browser, page)).toBe('✕');
  await openDetails(page);
  await says(page, 'Not fully decoded');
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'wallet-dependency');
  const popup = await browser.openPopup(page);
  await popup.getByRole('alert').getByText(failed.name).waitFor();
});

test('a verdict of one network does not pass to a request on another', async () => {
  const page = await openDapp();
  const { id } = net.samples.verified;
  await sign(page, { transaction: transactions.calling(id), network: 'mainnet' });
  await expect.poll(() => panelVerdicts(page)).toEqual({ [id]: 'not-package' });
  await says(page, 'not on this network');
  await expect.poll(await toolbarOf(browser, page)).toBe('?');
});

test('a request that cannot be read in full never looks clean', async () => {
  const page = await openDapp();
  const toolbar = await toolbarOf(browser, page);
  const json = JSON.parse(
    await Transaction.from(transactions.calling(net.samples.verified.id)).toJSON(),
  );
  json.commands.push({ $Intent: { name: '<b>Mystery\u202e', inputs: {}, data: {} } });
  const cases = [
    [JSON.stringify(json), 'could not be read in full'],
    [transactions.swap.slice(0, 100), 'It could call any package'],
    [net.samples.transactions.swap, 'It could call any package'],
    ['A'.repeat(2 ** 20 + 4), 'over a size limit'],
  ];
  for (const [text, sentence] of cases) {
    await page.evaluate(
      (given) => window.dapp.sign({ transaction: given, as: 'text' }).catch(() => null),
      text,
    );
    await says(page, sentence);
    await expect.poll(toolbar).toBe('?');
    expect(await panelText(page)).not.toContain('\u202e');
    await page.getByRole('button', { name: 'Dismiss' }).click();
  }
});

test('a fault of a service is "could not check", and names no endpoint', async () => {
  const fresh = await net.world.publish(counterSource('offline'));
  net.faults.add('server-error', { service: 'graphql', status: 400 });
  const page = await openDapp();
  await sign(page, { transaction: transactions.calling(fresh.id) });
  await expect.poll(() => panelVerdicts(page)).toEqual({ [fresh.id]: 'unavailable' });
  await openDetails(page);
  await says(page, 'Not fully decoded');
  expect(await panelText(page)).not.toContain('127.0.0.1');
  await screenshots(page, 'wallet-unavailable');
});

test('a flood of forged events is bounded, and its last request still shows', async () => {
  const page = await connected(await browser.open(FLOODING));
  const flood = Array.from({ length: 2000 }, (_, at) => observed(at + 1, transactions.swap));
  const malformed = ['', '{', 'null', { id: 'x' }, { ...flood[0], chain: 'x'.repeat(65) }];
  await forge(page, ...malformed, ...flood, observed(2001, transactions.withFailed));
  await says(page, 'failed its check');
  const tabId = await browser.tabIdOf(page);
  const kept = async () =>
    (await unsealedSession(browser))['signing-requests'].filter((it) => it.tabId === tabId);
  await expect.poll(kept).toHaveLength(5);
});

test('the page can neither dismiss the panel nor open tabs through it', async () => {
  const page = await openDapp();
  await sign(page, { transaction: transactions.withFailed });
  await says(page, 'failed its check');
  const tabs = browser.context.pages().length;
  await page.locator(`${PANEL} button`).evaluateAll((all) => all.forEach((it) => it.click()));
  await sign(page, { transaction: transactions.swap });
  await says(page, 'Earlier');
  expect(browser.context.pages()).toHaveLength(tabs);
});

test('the popup keeps a request that the page removed, until it is cleared or the page is left', async () => {
  const page = await openDapp();
  const toolbar = await toolbarOf(browser, page);
  await sign(page, { transaction: transactions.withFailed });
  await says(page, 'failed its check');
  await page.locator(PANEL).evaluate((panel) => panel.remove());
  const popup = await browser.openPopup(page);
  const mirror = popup.getByRole('region', { name: 'Signing request', exact: true });
  await mirror.getByRole('button', { name: 'Clear' }).click();
  await mirror.waitFor({ state: 'detached' });
  await expect.poll(toolbar).toBe('');

  await sign(page, { transaction: transactions.withFailed });
  await mirror.waitFor();
  await page.reload();
  await mirror.waitFor({ state: 'detached' });
  await expect.poll(toolbar).toBe('');
});

test("a request's mark outranks that of the page's badges until it is cleared", async () => {
  await watch(browser, [DAPP], { customSites: [{ origin: DAPP, network: 'local' }] });
  const page = await openDapp();
  const toolbar = await toolbarOf(browser, page);
  await sign(page, { transaction: transactions.withFailed });
  await expect.poll(toolbar).toBe('✕');
  const { id } = net.samples.verified;
  await page.locator('h1').evaluate((heading, text) => heading.after(text), id);
  await badgeOf(page, id, 'verified').waitFor();
  const popup = await browser.openPopup(page);
  await popup.locator(`[data-package="${id}"]`).waitFor();
  expect(await toolbar()).toBe('✕');
  await popup.getByRole('button', { name: 'Clear' }).click();
  await expect.poll(toolbar).toBe('✓');
});
