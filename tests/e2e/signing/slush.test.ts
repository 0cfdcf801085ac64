import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { watch } from '../../localnet/browser/watch-dapps';
import { DAPP, serveDapp } from '../../localnet/dapp/dapp';
import { approvalUrl, serveSlush, SESSION_MARK, SLUSH } from '../../localnet/dapp/slush';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { unsealedSession } from '../harness/session';
import { useBrowser } from '../harness/suite';
import { openDetails, PANEL, panelText, panelVerdicts, toolbarOf, transactionsOf } from './signing';

const profile = mkdtempSync(join(tmpdir(), 'sui-provenance-slush-'));
// Hooks run last first, so this one follows the browser's closing.
afterAll(() => rmSync(profile, { recursive: true, force: true }));
const { net, browser } = useBrowser({ profile });
let transactions: ReturnType<typeof transactionsOf>;

beforeAll(async () => {
  await serveDapp(net);
  serveSlush(net);
  transactions = transactionsOf(net);
});

const says = (page, text: string) => expect.poll(() => panelText(page)).toContain(text);

/** The token as it is, and as it would stand in Base64 at each of the three alignments. */
const SPELLINGS = [
  SESSION_MARK,
  ...[0, 1, 2].map((skip) => btoa(SESSION_MARK.slice(skip)).slice(0, 28)),
];
const leaks = (text: string) => SPELLINGS.filter((spelling) => text.includes(spelling));

test("the approval page that Mysten's Slush wallet opens gets the panel, with no setting", async () => {
  const dapp = await browser.open(`${DAPP}/?wallet=none&slush`);
  await dapp.waitForFunction(() => window.dapp.walletNames().includes('Slush'));
  const connecting = dapp.waitForEvent('popup');
  const connection = dapp.evaluate(() => window.dapp.connect('Slush'));
  const consent = await connecting;
  await consent.getByRole('button', { name: 'Approve' }).click();
  await connection;

  const signing = dapp.waitForEvent('popup');
  const signed = dapp.evaluate(
    (transaction) => window.dapp.sign({ transaction }),
    transactions.withFailed,
  );
  const approval = await signing;
  await says(approval, 'failed its check');
  await expect.poll(await toolbarOf(browser, approval)).toBe('✕');
  expect(await accessibilityViolations(approval, PANEL)).toEqual([]);
  await screenshots(approval, 'wallet-slush');
  await approval.getByRole('button', { name: 'Approve' }).click();
  expect(await signed).toBe('AAAA');
});

test('a new fragment is a new request, which hides no worse one, and a damaged one says so', async () => {
  const page = await browser.open(approvalUrl({ transaction: transactions.withFailed }));
  await says(page, 'failed its check');
  await page.goto(approvalUrl({ transaction: transactions.swap }));
  // Whoever opened the page can change its fragment, while the wallet still shows the first.
  await says(page, '2 requests are open');
  await says(page, 'failed its check');
  const damaged = await browser.open(approvalUrl({ transaction: transactions.swap }).slice(0, -30));
  await says(damaged, 'This request could not be read');
});

test('it can be switched off from the popup', async () => {
  const page = await browser.open(approvalUrl({ transaction: transactions.swap }));
  await says(page, 'has signed provenance');
  const popup = await browser.openPopup(page);
  await popup.getByRole('button', { name: 'Stop watching this site' }).click();
  await page.locator(PANEL).waitFor({ state: 'detached' });
  await popup.getByRole('button', { name: 'Watch signing requests on this site' }).click();
  await popup.getByText("Watched on Slush's approval page").waitFor();
});

test('the session token is in no message, storage, request, log or page of the extension', async () => {
  // Every script of ours runs on this page, and the token stays in its address throughout.
  await watch(browser, 'all', { customSites: [{ origin: SLUSH, network: 'local' }] });
  const logged: string[] = [];
  browser.context.on('console', (message) => logged.push(message.text()));
  await browser.inWorker(async () => {
    const heard: string[] = (globalThis.heard = []);
    chrome.runtime.onMessage.addListener((message) => void heard.push(JSON.stringify(message)));
    for (const level of ['debug', 'log', 'info', 'warn', 'error']) {
      console[level] = (...parts) =>
        heard.push(parts.map((it) => it?.stack ?? JSON.stringify(it)).join());
    }
    chrome.storage.onChanged.addListener((changes) => heard.push(JSON.stringify(changes)));
    await chrome.storage.session.remove('signing-requests');
  });
  const fresh = transactions.calling(net.samples.oldLibrary.id);
  const url = approvalUrl({ transaction: fresh }, '?keep');
  expect(leaks(decodeURIComponent(url))).toHaveLength(1);

  const page = await browser.open(url);
  await expect
    .poll(() => panelVerdicts(page))
    .toEqual({ [net.samples.oldLibrary.id]: net.samples.oldLibrary.verdict });
  await openDetails(page);
  const opened = browser.context.waitForEvent('page');
  await page.locator(`${PANEL} [data-package] button.name`).click();
  const report = await opened;
  await report.waitForURL('**/report.html*');
  const popup = await browser.openPopup(page);
  await popup.getByText('counter::create()').waitFor();
  const shown = [
    await popup.content(),
    await report.content(),
    report.url(),
    await panelText(page),
  ];
  await page.goto(url.slice(0, -30));
  await says(page, 'could not be read');

  const tabId = await browser.tabIdOf(page);
  const unsealed = JSON.stringify(await unsealedSession(browser));
  const kept =
    unsealed +
    (await browser.inWorker(async (tabId) => {
      const areas = ['local', 'session', 'sync'].map((area) => chrome.storage[area].get(null));
      const title = await chrome.action.getTitle({ tabId });
      return JSON.stringify([globalThis.heard, await Promise.all(areas), title]);
    }, tabId));
  const databases = await popup.evaluate(dumpDatabases);
  const sent = net.log.map(({ url, headers, body }) => JSON.stringify([url.href, headers, body]));
  // Each place holds what it should, so an empty one cannot pass for a clean one.
  expect(kept).toContain(fresh);
  expect(databases).toContain(net.samples.oldLibrary.id);
  expect(sent.join()).toContain(net.samples.oldLibrary.id);
  for (const text of [kept, databases, ...sent, ...logged, ...shown, ...storageFiles()]) {
    expect(leaks(decodeLoosely(text))).toEqual([]);
  }
});

const decodeLoosely = (text: string) => text.replaceAll('%2B', '+').replaceAll('%2F', '/');

async function dumpDatabases(): Promise<string> {
  const result = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const rows: unknown[] = [];
  for (const { name } of await indexedDB.databases()) {
    const database = await result(indexedDB.open(name));
    for (const store of database.objectStoreNames) {
      const open = () => database.transaction(store).objectStore(store);
      rows.push(await result(open().getAllKeys()), await result(open().getAll()));
    }
  }
  return JSON.stringify(rows);
}

/** `storage.local` on disk, where a value that was overwritten can linger. */
function storageFiles(): string[] {
  const folder = join(profile, 'Default/Local Extension Settings', browser.extensionId);
  return readdirSync(folder).map((file) => readFileSync(join(folder, file), 'latin1'));
}
