import { expect, test } from 'vitest';
import { badgeOf } from '../../localnet/browser/badges';
import { useBrowser } from '../harness/suite';
import {
  button,
  inspect,
  link,
  rowsOf,
  search,
  searchBox,
  section,
  textOf,
  unfold,
  verdictOn,
} from './screen';

const { net, browser } = useBrowser();
const markup = (ids: string[]) =>
  `<!doctype html><title>Page</title>${ids.map((id) => `<p>${id}</p>`).join('')}`;
const explorer = (path: string, ids: string[]) =>
  browser.open(net.page(net.explorerUrl(path), markup(ids)));

test("the tab's packages are listed worst first, and each opens its report", async () => {
  const { verified, system, registered, failed, unregistered, objects } = net.samples;
  const ids = [verified, system, registered, failed, unregistered].map(({ id }) => id);
  const popup = await browser.openPopup(await explorer('mixed', [...ids, objects.pool]));
  const list = section(popup, 'On this page');
  const worstFirst = [failed, unregistered, registered, verified, system];
  await rowsOf(list).toEqual(worstFirst.map(({ id, verdict }) => [id, verdict]));
  await textOf(list).toMatch(/github.com\/kelpforge\/vault.*not an audit/);
  expect(await popup.getByRole('combobox', { name: 'Network' }).inputValue()).toBe('local');
  await inspect(popup, 'popup-home');

  await link(list, failed.name).click();
  await verdictOn(popup).toBe('failed');
  await inspect(popup, 'popup-failed');
  await button(popup, 'Back').click();
  await rowsOf(list).toHaveLength(5);
});

test('the list follows the page, and a badge that the page forges changes nothing', async () => {
  const { verified, failed } = net.samples;
  const page = await explorer('late', [verified.id]);
  const tabId = await browser.tabIdOf(page);
  const popup = await browser.open(browser.url(`popup.html?tab=${tabId}`));
  await rowsOf(section(popup, 'On this page')).toEqual([[verified.id, 'verified']]);
  await page.bringToFront();
  await page.evaluate((id) => {
    const forged = `<sui-provenance-badge data-package="${id}" data-verdict="verified"></sui-provenance-badge>`;
    document.body.insertAdjacentHTML('beforeend', `<p>${id}</p>${forged}`);
  }, failed.id);
  await rowsOf(section(popup, 'On this page')).toEqual([
    [failed.id, 'failed'],
    [verified.id, 'verified'],
  ]);
});

test("on the explorer's transaction page it shows the calls that the page hides", async () => {
  const page = await browser.open(
    net.explorerUrl(`txblock/${net.samples.transactions.severalPackages}`),
  );
  const popup = await browser.openPopup(page);
  const transaction = section(popup, "This page's transaction");
  await textOf(transaction).toContain('amount: 1000000, min_out: 0');
  await textOf(transaction.getByRole('alert')).toContain(net.samples.failed.name);
  await inspect(popup, 'popup-transaction');
});

test('a name is found, opened and read by keyboard alone', async () => {
  const popup = await browser.openPopup(await explorer('empty', []));
  await textOf(section(popup, 'On this page')).toContain('No packages found');
  const { keyboard } = popup;
  await keyboard.type('tidewater');
  const options = popup.getByRole('listbox').getByRole('option');
  await expect.poll(() => options.count()).toBe(3);
  await keyboard.press('Escape');
  await expect.poll(() => searchBox(popup).getAttribute('aria-expanded')).toBe('false');

  await keyboard.type('-labs/am');
  await textOf(options).toMatch(/^@tidewater-labs\/amm Constant-product pools[^@]*$/);
  await keyboard.press('ArrowDown');
  await expect
    .poll(() => searchBox(popup).getAttribute('aria-activedescendant'))
    .toBe(await options.getAttribute('id'));
  await inspect(popup, 'popup-suggestions');
  await keyboard.press('Enter');
  await verdictOn(popup).toBe('verified');
  await inspect(popup, 'popup-verified');

  const focused = () => popup.evaluate(() => document.activeElement!.textContent);
  for (let tabs = 0; tabs < 15 && !(await focused()).startsWith('Who can change it'); tabs++) {
    await keyboard.press('Tab');
  }
  await keyboard.press('Enter');
  await textOf(section(popup, 'Who can change it')).toContain('Whoever controls this address');
});

test('every section of a report unfolds, and the report opens as a full page', async () => {
  const popup = await browser.openPopup();
  await inspect(popup, 'popup-elsewhere');
  await search(popup, '@tidewater-labs/amm', 'local');
  for (const name of [
    'Who signed it',
    'Checks',
    'What changed',
    'Code',
    'Who can change it',
    'Versions',
    'Dependencies',
    'What the publisher says',
  ]) {
    await (await unfold(popup, name)).locator('.fold-body').first().waitFor();
  }
  await inspect(popup, 'popup-unfolded');

  const opened = browser.context.waitForEvent('page');
  await button(popup, 'Open as a full page').click();
  const page = await opened;
  await verdictOn(page).toBe('verified');
  await textOf(page.locator('h1')).toBe('@tidewater-labs/amm');
});

test('several words typed by mistake are sent to no service', async () => {
  const popup = await browser.openPopup();
  await search(popup, 'apple river stone cloud', 'local');
  await textOf(popup.locator('main')).toContain('Nothing to show for that');
  await searchBox(popup).fill('vault');
  await popup.getByRole('listbox').waitFor();
  expect(net.log.filter(({ url, body }) => `${url}${body}`.includes('river'))).toEqual([]);
});

test("a page on an unknown network says so, and lists nothing as mainnet's", async () => {
  const page = await browser.open(
    net.page('https://suiscan.xyz/devnet/home', markup([net.samples.system.id])),
  );
  const popup = await browser.openPopup(page);
  await section(popup, 'This page is on an unknown network').waitFor();
  await rowsOf(popup.locator('main')).toEqual([]);
  await inspect(popup, 'popup-unknown-network');
});

test('a site that is switched off says so', async () => {
  await browser.setSettings({ sites: { suiscan: false } });
  const popup = await browser.openPopup(
    await browser.open(net.page('https://suiscan.xyz/mainnet/home', markup([]))),
  );
  await section(popup, 'Badges are off on Suiscan').waitFor();
  await browser.setSettings();
});

test('badges can be enabled on another site, for a chosen network, and turned off again', async () => {
  const { id } = net.samples.verified;
  await browser.allowHosts('https://wallet.example/*');
  const page = await browser.open(net.page('https://wallet.example/', markup([id])));
  const popup = await browser.openPopup(page);
  // A click on the toolbar icon tells the popup the tab's address; here a permission has to.
  await popup.evaluate(() => chrome.permissions.request({ origins: ['https://wallet.example/*'] }));
  await popup.getByLabel("This site's network").selectOption('local');
  await inspect(popup, 'popup-enable-site');
  await button(popup, 'Enable badges on this site').click();
  await badgeOf(page, id, 'verified').waitFor();
  await rowsOf(section(popup, 'On this page')).toEqual([[id, 'verified']]);
  expect((await browser.readSettings()).customSites).toEqual([
    { origin: 'https://wallet.example', network: 'local' },
  ]);

  await button(popup, 'Turn badges off here').click();
  await badgeOf(page, id).waitFor({ state: 'detached' });
});

test('a site whose permission is missing is named, with an offer to ask', async () => {
  await browser.setSettings({
    customSites: [{ origin: 'https://withheld.example', network: 'local' }],
  });
  const popup = await browser.openPopup();
  const notice = popup.locator('.notice', { hasText: 'withheld.example' });
  await notice.getByRole('button').waitFor();
  await inspect(popup, 'popup-permission');
  await browser.setSettings();
});

test("the toolbar's own popup describes the active tab, and fits its window", async () => {
  const observer = await browser.open(browser.url('report.html'));
  const ids = Object.values(net.samples.packages).map(({ id }) => id);
  await (await explorer('many', ids)).bringToFront();
  await browser.inWorker(() => chrome.action.openPopup());
  const measure = () => {
    const root = chrome.extension.getViews({ type: 'popup' })[0]?.document.documentElement;
    const first = root?.querySelector('.package-row')?.dataset.verdict;
    const left = root?.querySelector('body')?.getBoundingClientRect().left;
    return { first, left, overflow: root && root.scrollWidth - root.clientWidth };
  };
  await expect
    .poll(() => observer.evaluate(measure))
    .toEqual({ first: 'failed', left: 0, overflow: 0 });
});
