import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../harness/suite';
import { ADDED, HONEST, STEALING } from '../hidden-transfer';
import { button, inspect, link, section, textOf } from './screen';

const { net, browser } = useBrowser();
const row = (page, path: string) => section(page, 'Code').locator(`[data-function="${path}"]`);
let first;
let second;

beforeAll(async () => {
  first = await net.world.publish(HONEST);
  second = await net.world.upgrade(first, STEALING);
});

test('a function opens to its code, whose calls lead to their callees and back', async () => {
  const page = await browser.openReport(first.id);
  await textOf(section(page, 'Code')).toContain("This is not the author's source.");
  const withdraw = row(page, 'bank::withdraw');
  await withdraw.locator('summary').click();
  await textOf(withdraw).toContain('assert!(arg1 <= balance::value<T0>(&bank.funds), ETooMuch);');

  await link(withdraw, 'count').click();
  await textOf(row(page, 'bank::count')).toContain('bank.withdrawals = bank.withdrawals + 1;');
  await button(section(page, 'Code'), 'Confirm by recompiling').click();
  await textOf(section(page, 'Code')).toContain('Functions confirmed: 3 of 3.');
  expect(await page.locator('[data-confirmed="true"]').count()).toBe(3);
  await inspect(page, 'code-functions');

  await link(withdraw, 'coin::take').click();
  await expect.poll(() => row(page, 'coin::take').locator('.code').isVisible()).toBe(true);
  await page.goBack();
  await textOf(row(page, 'bank::count')).toContain('bank.withdrawals + 1');
});

test('a call into a dependency leads to the version that the package runs', async () => {
  const { verifiedUpgrade: amm } = net.samples;
  const page = await browser.openReport(amm.id);
  await section(page, 'Code').getByRole('searchbox').fill('pool::quote');
  const calls = row(page, 'pool::quote').locator('a.move-call:not([title^="0x000"])');
  await calls.first().waitFor();
  const targets = await calls.evaluateAll((all) =>
    all.map((it) => new URL(it.href).searchParams.get('q')),
  );
  expect(targets).toContain(amm.dump.dependencies.find((id) => !id.startsWith('0x000')));
});

test('the search looks into the code, and marks the line', async () => {
  const page = await browser.openReport(second.id);
  await section(page, 'Code').getByRole('searchbox').fill('0xbad0');
  await textOf(section(page, 'Code')).toContain('1 function matches.');
  await textOf(row(page, 'bank::withdraw').locator('.found')).toContain('@0xbad0');
});

test('what changed is a line diff, which can be confirmed', async () => {
  const page = await browser.openReport(second.id);
  const changes = section(page, 'What changed');
  await textOf(changes.locator('.added .code-text')).toBe(` ${ADDED}`);
  expect(await changes.locator('.removed').count()).toBe(0);
  await button(changes, 'Confirm by recompiling').click();
  await textOf(changes).toContain('Functions confirmed: 1 of 1.');
  await inspect(page, 'code-changes');
});

test('an address that names a missing function says so', async () => {
  const page = await browser.openReport(first.id);
  await page.goto(`${page.url()}&function=bank::gone`);
  await textOf(section(page, 'Code')).toContain('This version has no function bank::gone.');
});
