import { toBase64 } from '@mysten/sui/utils';
import { beforeAll, expect, test } from 'vitest';
import { watch } from '../../localnet/browser/watch-dapps';
import { counterSource } from '../../localnet/build/sources';
import { DAPP, serveDapp } from '../../localnet/dapp/dapp';
import { predict } from '../../localnet/graphql/simulation';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { askToSign, connected, PANEL, panelText, toolbarOf, transactionsOf } from './signing';

const { net, browser } = useBrowser();
const WIDGET = 'https://widget.example';
const STRANGER = `0x${'ba'.repeat(32)}`;
const ALARM = 'All the SUI in the gas coins is handed over';
let given: Record<'payment' | 'drain' | 'crowded' | 'imitation', string>;

beforeAll(async () => {
  await serveDapp(net, [DAPP, WIDGET]);
  await watch(browser, [DAPP, WIDGET]);
  const { world, samples } = net;
  const { coin, nft, order } = samples.objects;
  const unsigned = (build) => toBase64(world.unsigned(build));
  const type = `${samples.unregistered.id}::usdc::USDC`;
  given = {
    payment: unsigned((tx) => tx.transferObjects([tx.splitCoins(tx.gas, [1e9])], STRANGER)),
    drain: unsigned((tx) => tx.transferObjects([tx.gas], STRANGER)),
    imitation: unsigned((tx) => {
      const zero = tx.moveCall({ target: '0x2::coin::zero', typeArguments: [type] });
      tx.transferObjects([zero], STRANGER);
    }),
    crowded: unsigned((tx) => {
      samples.builders.severalPackages(tx);
      for (let at = 1; at <= 9; at++)
        tx.transferObjects([tx.splitCoins(tx.gas, [at])], `0x${String(at).repeat(64)}`);
      tx.transferObjects([tx.gas, coin, nft, order, samples.verified.capId], STRANGER);
    }),
  };
  predict(world.chain, {});
});

const openDapp = async () => connected(await browser.open(DAPP));
const says = (where, text: string) => expect.poll(() => panelText(where)).toContain(text);

test('an open drain stays on the panel and the toolbar, until the wallet has answered it', async () => {
  const page = await openDapp();
  const toolbar = await toolbarOf(browser, page);
  await askToSign(page, given.drain);
  await askToSign(page, given.payment);
  await says(page, '2 requests are open');
  await says(page, ALARM);
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'requests-two-open');
  const popup = await browser.openPopup(page);
  await popup.getByText('2 requests are open').waitFor();
  await screenshots(popup, 'requests-two-open-popup', { fullPage: true });

  for (let more = 0; more < 5; more++) await askToSign(page, given.payment);
  await says(page, '5 requests are open');
  await says(page, ALARM);
  expect(await toolbar()).toBe('!');

  await page.evaluate(() => window.answers[0].approve());
  await says(page, 'You send 1 SUI');
  expect(await panelText(page)).not.toContain(ALARM);
  await expect.poll(toolbar).toBe('');
});

test('the popup marks an earlier request that has a look-alike coin, as the panel does', async () => {
  const page = await openDapp();
  await askToSign(page, given.imitation);
  await says(page, 'not the well-known USDC');
  await page.evaluate(() => window.answers[0].approve());
  await askToSign(page, given.payment);
  await page.locator(`${PANEL} .earlier summary`).getByText('Warning').waitFor();
  const popup = await browser.openPopup(page);
  await popup.locator('summary').getByText('Warning').waitFor();
});

test("the most crowded panel fits a laptop's screen, with its warnings and its fee in view", async () => {
  const page = await openDapp();
  await page.setViewportSize({ width: 1366, height: 650 });
  await askToSign(page, given.crowded);
  await says(page, 'failed its check');
  await page.getByRole('button', { name: 'Preview the result' }).click();
  await page.locator('[data-preview="shown"]').waitFor();
  await says(page, ALARM);
  await says(page, 'The UpgradeCap leaves');
  await says(page, 'Fee: at most');
  await screenshots(page, 'requests-crowded');
  const body = page.locator(`${PANEL} .body`);
  expect(await body.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
});

test('an idle panel sends no messages', async () => {
  const page = await openDapp();
  await askToSign(page, transactionsOf(net).swap);
  await says(page, 'has signed provenance');
  await browser.inWorker(() => {
    globalThis.heard = 0;
    chrome.runtime.onMessage.addListener(() => void globalThis.heard++);
  });
  const heardInASecond = async () => {
    await browser.inWorker(() => (globalThis.heard = 0));
    await page.waitForTimeout(1000);
    return browser.inWorker(() => globalThis.heard);
  };
  await expect.poll(heardInASecond).toBe(0);
  // A long poll that was still open would fail now, be sent again, and wake the worker.
  await browser.stopWorker();
  await page.waitForTimeout(3000);
  expect(browser.isWorkerRunning()).toBe(false);
  await says(page, 'has signed provenance');
});

test('a lookup and a preview go on when the worker is stopped in the middle of them', async () => {
  const fresh = await net.world.publish(counterSource('interrupted'));
  const page = await openDapp();
  const toolbar = await toolbarOf(browser, page);
  const held = net.faults.add('hold', { service: 'graphql' });
  await askToSign(page, transactionsOf(net).calling(fresh.id));
  await page.getByRole('button', { name: 'Preview the result' }).click();
  await page.locator('[data-preview="running"]').waitFor();
  await expect.poll(toolbar).toBe('…');
  await browser.stopWorker();
  held.clear();
  await page.locator('[data-preview="shown"]').waitFor();
  await expect.poll(toolbar).toBe('–');
  await browser.stopWorker();
  await (await browser.openPopup(page)).getByText('Predicted result').waitFor();
});

test.each([
  [300, 70],
  [0, 0],
])(
  "another site's frame of %i by %i has its panel drawn at the top, unread by that page",
  async (width, height) => {
    const markup = `<iframe src="${WIDGET}/" width="${width}" height="${height}"></iframe>`;
    const page = await browser.open(net.page(`${DAPP}/framed-${width}`, markup));
    const frame = page.frames()[1];
    await frame.waitForFunction(() => window.dapp, null, { polling: 100 });
    await frame.evaluate(() => window.dapp.connect());
    await askToSign(frame, given.drain);
    await page.locator(PANEL).waitFor({ state: 'attached' });
    expect(await page.locator(PANEL).evaluate((host) => host.shadowRoot)).toBeNull();
    const session = await browser.context.newCDPSession(page);
    const whole = async () =>
      JSON.stringify(await session.send('DOM.getDocument', { depth: -1, pierce: true }));
    await expect.poll(whole).toContain(ALARM);
    expect(await whole()).toContain('widget.example · local');
    if (width > 0) await screenshots(page, 'requests-small-frame');
  },
);
