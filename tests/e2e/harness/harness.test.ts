import { expect, test } from 'vitest';
import { accessibilityViolations } from './looks';
import { useBrowser } from './suite';

const { net, browser } = useBrowser();

test('pages and the worker reach the localnet under real host names', async () => {
  const page = await browser.open(net.page('https://site.test/a', '<h1>Stand-in</h1>'));
  expect(await page.textContent('h1')).toBe('Stand-in');
  const url = 'https://testnet.mvr.mystenlabs.com/v1/names/@no/such';
  expect(await browser.inWorker(async (to) => (await fetch(to)).status, url)).toBe(404);
  expect(net.requests().at(-1)).toMatchObject({ network: 'testnet', operation: 'names/*' });
});

test('a stopped worker forgets its memory and keeps its storage', async () => {
  await browser.inWorker(() => (globalThis.remembered = true));
  await browser.stopWorker();
  expect(await browser.inWorker(() => globalThis.remembered)).toBeUndefined();
  expect((await browser.readSettings()).networks.at(-1)).toEqual(net.network);
});

test('page errors and accessibility faults are noticed', async () => {
  const markup = '<img src="data:,"><script>throw new Error("on purpose")</script>';
  const page = await browser.open(net.page('https://site.test/broken', markup));
  await expect.poll(() => browser.errors.length).toBe(1);
  expect(browser.errors.splice(0)[0]).toContain('on purpose');
  expect((await accessibilityViolations(page)).join()).toMatch(
    /dark: image-alt.*light: image-alt/s,
  );
});

test.each([
  ['home', () => '', 'check_price'],
  ['package', (s) => `object/${s.verifiedUpgrade.id}`, 'Move bytecode v7'],
  ['object', (s) => `object/${s.objects.pool}`, 'reserve_a'],
  ['transaction', (s) => `txblock/${s.transactions.severalPackages}`, '8 Transactions'],
  ['upgrade', (s) => `txblock/${s.verifiedUpgrade.transaction}`, '3 Transactions'],
  ['address', (s) => `address/${s.account}`, '0.00273588'],
])("the real explorer draws its %s page from the localnet's answers", async (_, path, text) => {
  const page = await browser.open(net.explorerUrl(path(net.samples)));
  await page.getByText(text).first().waitFor();
  expect(
    net.log.filter(({ service }) => service === 'rpc').flatMap(({ errors }) => errors),
  ).toEqual([]);
});
