import { expect, test } from 'vitest';
import { BADGE, verdictsOn } from '../../localnet/browser/badges';
import { useBrowser } from '../harness/suite';
import { objectLink, standIn, toolbarOf } from './stand-in';

const { net, browser } = useBrowser();

const openShowing = (path, body = '') =>
  browser.open(net.page(net.explorerUrl(path), standIn(body)));
const markOf = (page) => expect.poll(async () => (await toolbarOf(browser, page)).mark);

test('the toolbar warns of a failed call that the real explorer keeps folded', async () => {
  const { transactions, failed } = net.samples;
  const page = await browser.open(net.explorerUrl(`txblock/${transactions.severalPackages}`));
  await markOf(page).toBe('✕');
  expect((await toolbarOf(browser, page)).title).toContain(failed.name);
  expect(await page.locator(`${BADGE}[data-verdict=failed]`).count()).toBe(0);
});

test('an object and a coin are spoken for where the page shows no ID', async () => {
  const { objects, failed, verified } = net.samples;
  await markOf(await openShowing(`object/${objects.feed}`)).toBe('✕');
  // A verified pool of a coin that has no provenance.
  await markOf(await openShowing(`object/${objects.pool}`)).toBe('i');
  await markOf(await openShowing(`coin/${failed.id}::a::A`)).toBe('✕');
  await markOf(await openShowing(`swap/${verified.id}::a::A/${failed.id}::b::B`)).toBe('✕');
});

test('a verified package on the page does not vouch for a transaction that cannot be read', async () => {
  const { id } = net.samples.verified;
  const page = await openShowing(
    'txblock/7Yq3vJ9kQm2XbT5wLz8RcN4dHs6FgA1pUeK3iVoB9tMx',
    objectLink(id),
  );
  await expect.poll(() => verdictsOn(page)).toEqual({ [id]: 'verified' });
  await markOf(page).toBe('?');
});

test('a subject that a fault kept back is read when the browser comes online', async () => {
  const fault = net.faults.add('offline');
  const page = await openShowing(`txblock/${net.samples.transactions.swap}`);
  await markOf(page).toBe('?');
  fault.clear();
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect
    .poll(async () => (await toolbarOf(browser, page)).title)
    .toContain('this transaction');
});
