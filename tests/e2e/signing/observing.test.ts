import { Transaction } from '@mysten/sui/transactions';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../localnet/browser/launch';
import { watch } from '../../localnet/browser/watch-dapps';
import { DAPP, serveDapp, walletScript } from '../../localnet/dapp/dapp';
import { useBrowser } from '../harness/suite';
import { connected, PANEL, panelText, panelVerdicts, sign, transactionsOf } from './signing';

const { net, browser } = useBrowser();
const [FRAMED, OUTER] = ['https://widget.example', 'https://portal.example'];
let transactions: ReturnType<typeof transactionsOf>;

beforeAll(async () => {
  await serveDapp(net, [DAPP, FRAMED]);
  await watch(browser, [DAPP, FRAMED]);
  transactions = transactionsOf(net);
});

const openDapp = async (query = '') => connected(await browser.open(`${DAPP}/?${query}`));
const seesSwap = (where) =>
  expect
    .poll(() => panelVerdicts(where))
    .toMatchObject({ [net.samples.verifiedUpgrade.id]: 'verified' });

/** One request of each feature and form. */
async function everyRequest(): Promise<((page: Page) => Promise<string>)[]> {
  const { swap } = transactions;
  const built = Transaction.from(swap);
  const legacy = (method: string) => (page: Page) =>
    page.evaluate(([name, tx]) => window.dapp.signLegacy(name, tx, 'sui:localnet'), [method, swap]);
  const asText = (transaction: string) => (page: Page) => sign(page, { transaction, as: 'text' });
  return [
    (page) => sign(page, { transaction: swap }),
    (page) => sign(page, { transaction: swap, method: 'signAndExecuteTransaction' }),
    asText(swap),
    asText(built.serialize()),
    asText(await built.toJSON()),
    legacy('signTransactionBlock'),
    legacy('signAndExecuteTransactionBlock'),
  ];
}

async function signAll(page: Page, afterEach: () => Promise<void>) {
  const returned: string[] = [];
  for (const request of await everyRequest()) {
    returned.push(await request(page));
    await afterEach();
  }
  const seen = await page.evaluate(() => ({
    received: window.wallet.received,
    wallets: window.dapp.walletNames(),
    isSameWallet: window.dapp.listsWallet(),
    walletKeys: Object.keys(window.wallet),
    toJSONCalls: window.dapp.toJSONCalls(),
  }));
  return { returned, ...seen };
}

describe('the wallet receives the same bytes with and without the extension', () => {
  const queries = ['order=wallet-first', 'order=app-first', 'wallet=legacy'];
  const without = new Map<string, Awaited<ReturnType<typeof signAll>>>();
  beforeAll(async () => {
    const plain = await launchChromium(net.port, { extension: null });
    try {
      for (const query of queries) {
        const page = await plain.newPage();
        await page.goto(`${DAPP}/?${query}`);
        without.set(query, await signAll(await connected(page), async () => undefined));
      }
    } finally {
      await plain.close();
    }
  });

  test.each(queries)('and every request is shown, with %s', async (query) => {
    const page = await openDapp(query);
    const outcome = await signAll(page, async () => {
      await seesSwap(page);
      const steps = () => page.locator(`${PANEL} .body > .rest .steps`).textContent();
      await expect.poll(steps).toMatch(/pool::swap<.*amount: 1000000, min_out: 0/);
      await page.getByRole('button', { name: 'Dismiss' }).click();
      await page.locator(PANEL).waitFor({ state: 'detached' });
    });
    expect(outcome).toEqual(without.get(query));
    expect(outcome.received).toHaveLength(7);
    expect(outcome.wallets).toEqual(['Test Wallet']);
    // For a legacy wallet dapp-kit itself waits for the JSON before it calls.
    if (query !== 'wallet=legacy') {
      expect(new Set(outcome.received.map(({ feature }) => feature)).size).toBe(4);
      expect(outcome.received.every(({ inSameTask }) => inSameTask)).toBe(true);
    }
  });
});

test('a wallet whose script runs before the observer is found', async () => {
  const page = await browser.context.newPage();
  await page.addInitScript(await walletScript());
  await page.goto(`${DAPP}/?wallet=none`);
  await sign(await connected(page), { transaction: transactions.swap, as: 'text' });
  await seesSwap(page);
  expect(await page.evaluate(() => window.dapp.walletNames())).toEqual(['Test Wallet']);
});

test('a refusal reaches the dapp as the very error that the wallet threw', async () => {
  const page = await openDapp();
  const isSame = await page.evaluate(async (transaction) => {
    const refusal = new Error('Rejected from user');
    window.wallet.refuseNext(refusal);
    return (await window.dapp.sign({ transaction }).catch((error) => error)) === refusal;
  }, transactions.swap);
  expect(isSame).toBe(true);
  await seesSwap(page);
});

test('a frozen wallet signs as ever, and is observed through the getter that it inherits', async () => {
  const page = await openDapp('wallet=frozen');
  expect(await sign(page, { transaction: transactions.swap })).toMatch(/^AA/);
  expect(await page.evaluate(() => Object.hasOwn(window.wallet, 'features'))).toBe(false);
  await seesSwap(page);
});

test('a second copy of the scripts shows one panel with one request', async () => {
  const page = await openDapp();
  await browser.inWorker(
    async (tabId) => {
      const target = { tabId };
      await chrome.scripting.executeScript({ target, files: ['wallet-bridge.js'] });
      await chrome.scripting.executeScript({
        target,
        files: ['wallet-observer.js'],
        world: 'MAIN',
      });
    },
    await browser.tabIdOf(page),
  );
  await sign(page, { transaction: transactions.swap });
  await seesSwap(page);
  expect(await page.locator(PANEL).count()).toBe(1);
  expect(await panelText(page)).not.toContain('Earlier');
});

test('a stopped worker wakes for a request, and remembers it', async () => {
  const page = await openDapp();
  await browser.stopWorker();
  await sign(page, { transaction: transactions.swap });
  await seesSwap(page);
  await browser.stopWorker();
  const popup = await browser.openPopup(page);
  await popup.getByText('pool::swap').waitFor();
});

describe('in a frame', () => {
  async function framed(outer: string, inner: string) {
    const markup = `<iframe src="${inner}/" width="900" height="700"></iframe>`;
    const page = await browser.open(net.page(`${outer}/framed`, markup));
    const frame = await connected(page.frames()[1]);
    await sign(frame, { transaction: transactions.swap });
    return { page, frame };
  }

  test('of the same origin, the panel is on the top page', async () => {
    const { page, frame } = await framed(DAPP, DAPP);
    await seesSwap(page);
    expect(await frame.locator(PANEL).count()).toBe(0);
  });

  test.each([OUTER, DAPP])('under %s, the top page is not shown the transaction', async (outer) => {
    const { page, frame } = await framed(outer, FRAMED);
    await seesSwap(frame);
    expect(await page.locator(PANEL).count()).toBe(0);
    const popup = await browser.openPopup(page);
    await popup.getByText('widget.example · local').waitFor();
  });
});

// Last, since the harness loses its hold on a worker that has been replaced.
test('after an update under an open dapp, signing works and the new version shows it', async () => {
  const page = await openDapp();
  await sign(page, { transaction: transactions.withFailed });
  await expect.poll(() => panelText(page)).toContain('failed its check');
  const manager = await browser.open('chrome://extensions');
  await manager.evaluate(async (extensionId) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.reload(extensionId);
  }, browser.extensionId);
  await page.bringToFront();

  // A request in the moment before the new scripts arrive is signed, but not shown.
  const signAndLook = async () => {
    const before = await panelText(page);
    expect(await sign(page, { transaction: transactions.swap })).toMatch(/^AA/);
    return before.includes('failed') ? '' : before;
  };
  await expect
    .poll(signAndLook, { interval: 3000, timeout: 60_000 })
    .toContain('has signed provenance');
  await seesSwap(page);
  expect(await page.locator(PANEL).count()).toBe(1);
  expect(await panelText(page)).not.toContain('failed');
});
