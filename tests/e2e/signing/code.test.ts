import { toBase64 } from '@mysten/sui/utils';
import { beforeAll, expect, test } from 'vitest';
import { watch } from '../../localnet/browser/watch-dapps';
import { DAPP, serveDapp } from '../../localnet/dapp/dapp';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { ADDED, HONEST, STEALING } from '../hidden-transfer';
import { button, inspect, link, textOf } from '../ui/screen';
import { connected, openDetails, PANEL } from './signing';

const { net, browser } = useBrowser();
let bank;

beforeAll(async () => {
  await serveDapp(net);
  await watch(browser, [DAPP]);
  bank = await net.world.publish(HONEST);
});

async function askToSign(bytes: Uint8Array) {
  const page = await connected(await browser.open(DAPP));
  await page.getByLabel('Transaction').fill(toBase64(bytes));
  await page.getByRole('button', { name: 'Sign' }).click();
  return page;
}

async function opened(page, name: string) {
  const [tab] = await Promise.all([
    page.context().waitForEvent('page'),
    button(page, name).click(),
  ]);
  return tab;
}

test('a hidden transfer in an upgrade is one click from the panel', async () => {
  const page = await askToSign(await net.world.unsignedUpgrade(bank, STEALING));
  await button(page, 'See what the upgrade changes').waitFor();
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'code-panel');

  const report = await opened(page, 'See what the upgrade changes');
  await textOf(report.locator('.added .code-text')).toBe(` ${ADDED}`);
  await inspect(report, 'code-upgrade');

  const popup = await browser.openPopup(page);
  await textOf(popup.locator('.added .code-text')).toBe(` ${ADDED}`);
  await screenshots(popup, 'code-popup', { fullPage: true });
});

test('a step leads to the function that it calls, from the panel and from a report', async () => {
  const bytes = net.world.unsigned((tx) => tx.moveCall({ target: `${bank.id}::bank::ping` }));
  const codeOf = (page) => textOf(page.locator('[data-function="bank::ping"] .code'));
  const page = await askToSign(bytes);
  await openDetails(page);
  await codeOf(await opened(page, 'Read ping')).toBe('public fun ping() {}');

  const report = await browser.openReport(toBase64(bytes));
  await link(report, 'Read ping').click();
  await codeOf(report).toBe('public fun ping() {}');
});
