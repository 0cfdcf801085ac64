import { expect, test } from 'vitest';
import { screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { inspect, searchBox, section, textOf, verdictOn } from './screen';

const { net, browser } = useBrowser();
const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow';
const KEY = `suiprivkey1${'qz'.repeat(29)}q`;
const warning = (page) => page.locator('.secret-warning');

async function expectNoTrace(page) {
  const stored = await browser.inWorker(() => chrome.storage.local.get(null));
  const values = await page.locator('input').evaluateAll((all) => all.map(({ value }) => value));
  const sent = net.log.map(({ url, body }) => url.href + body);
  const all = JSON.stringify([page.url(), await page.content(), values, stored, sent]);
  expect(all).not.toMatch(/sausage|suiprivkey/);
}

test('a phrase in the search box is dropped with a warning', async () => {
  const popup = await browser.openPopup();
  await searchBox(popup).fill(PHRASE);
  await searchBox(popup).press('Enter');
  await textOf(warning(popup)).toMatch(/recovery phrase.*not stored or sent/);
  await expectNoTrace(popup);
  await inspect(popup, 'popup-secret');
});

test('no box of the settings takes a key', async () => {
  const page = await browser.openOptions();
  const boxes = page.locator('input:not([type]), input[type=password], input[type=text]');
  await boxes.nth(1).waitFor();
  for (const box of await boxes.all()) {
    await box.fill(KEY);
    await textOf(warning(page)).toMatch(/private key/);
    await expectNoTrace(page);
    await page.getByRole('button', { name: 'Dismiss' }).click();
  }
});

test("a phrase in the page's address is taken out of it", async () => {
  const page = await browser.openReport(PHRASE);
  await textOf(warning(page)).toMatch(/recovery phrase.*browser's history/);
  await expectNoTrace(page);
  await screenshots(page, 'report-secret');
});

async function selected(selectionText) {
  const opened = browser.context.waitForEvent('page');
  const click = { menuItemId: 'look-up-selection', selectionText, pageUrl: net.explorerUrl() };
  await browser.inWorker((info) => chrome.contextMenus.onClicked.dispatch(info), click);
  return opened;
}

test('a selected phrase is warned of, and a selected sentence is looked up', async () => {
  const page = await selected(PHRASE);
  await textOf(warning(page)).toMatch(/recovery phrase.*not stored or sent/);
  await expectNoTrace(page);
  const sentence = `Can one of you tell me if this is the package that we should use: ${net.samples.verified.id}?`;
  await verdictOn(await selected(sentence)).toBe('verified');
});

test("while names are searched, the popup shows the package's version", async () => {
  const held = net.faults.add('hold', { service: 'mvr', operation: 'names' });
  const markup = `<!doctype html><title>Page</title><p>${net.samples.unregistered.id}</p>`;
  const popup = await browser.openPopup(await browser.open(net.page(net.explorerUrl('a'), markup)));
  await textOf(section(popup, 'On this page')).toMatch(/v1.*Searching the registry/);
  await screenshots(popup, 'popup-searching');
  held.clear();
  await textOf(section(popup, 'On this page')).toMatch(/Unregistered/);
});
