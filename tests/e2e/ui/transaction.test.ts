import { Transaction } from '@mysten/sui/transactions';
import { expect, test } from 'vitest';
import { counterSource } from '../../localnet/build/sources';
import { useBrowser } from '../harness/suite';
import { inspect, link, rowsOf, searchBox, section, textOf, verdictOn } from './screen';

const { net, browser } = useBrowser();
const SWAP = /swap<.*>\(pool: 0x\w+…\w+, amount: 1000000, min_out: 0\)/;
const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');

async function paste(text: string) {
  const page = await browser.open(browser.url('report.html?network=local'));
  await searchBox(page).focus();
  await page.keyboard.insertText(text);
  await page.keyboard.press('Enter');
  return page;
}

test('a digest shows each package with its verdict, a failed one first, and each call decoded', async () => {
  const { transactions, failed, verifiedUpgrade, registered, objects } = net.samples;
  const page = await browser.openReport(transactions.severalPackages);
  await textOf(page.getByRole('alert')).toContain(failed.name);
  const packages = section(page, 'Packages');
  await textOf(packages.locator('li').first()).toContain(failed.name);
  await rowsOf(packages).toContainEqual([verifiedUpgrade.id, 'verified']);
  await rowsOf(packages).toContainEqual([registered.id, 'registered']);
  await textOf(packages).toContain('github.com/tidewater-labs/amm');
  await textOf(page.locator('main')).toContain('not an audit');

  const steps = section(page, 'What it does');
  await textOf(steps).toMatch(SWAP);
  await textOf(steps).toContain('parameter names in calls are unsigned');
  await steps.getByText(SWAP).click();
  await textOf(steps.locator('.arguments')).toContain(objects.pool);
  await inspect(page, 'transaction');
  await link(packages, failed.name).click();
  await verdictOn(page).toBe('failed');
});

test.each([
  ['Base64 over several lines', (bytes) => base64(bytes).replace(/.{64}/g, '$&\r\n')],
  ['hex', (bytes) => Buffer.from(bytes).toString('hex')],
  [
    'indented JSON',
    async (bytes) => JSON.stringify(JSON.parse(await Transaction.from(bytes).toJSON()), null, 2),
  ],
])('an unsigned transaction can be pasted as %s', async (_, encode) => {
  const page = await paste(await encode(net.world.unsigned(net.samples.builders.swap)));
  await textOf(section(page, 'What it does')).toMatch(SWAP);
  await textOf(page.locator('main')).toMatch(/Pasted.*looked up on local/);
});

test('an Upgrade shows what it would change', async () => {
  const { modules } = counterSource('counter', 7);
  const bytes = await net.world.unsignedUpgrade(net.samples.caps.owned, { modules });
  const page = await paste(base64(bytes));
  await textOf(section(page, 'What it does')).toMatch(
    /Upgrade 0x.*nothing about the new code.*From version 1 to 2.*New body/,
  );
  await inspect(page, 'transaction-upgrade');
});

test('a Publish shows the code that it brought', async () => {
  const page = await browser.openReport(net.samples.verified.transaction);
  await rowsOf(section(page, 'Packages')).toContainEqual([net.samples.verified.id, 'verified']);
  await page.getByText('The code that it publishes').click();
  await textOf(section(page, 'What it does')).toContain('fun deposit');
});

test('an argument that does not decode is shown as bytes, and a string stays text', async () => {
  const { verifiedUpgrade: amm } = net.samples;
  const tx = new Transaction();
  const side = tx.moveCall({
    target: `${amm.id}::order::sell`,
    arguments: [tx.pure(Uint8Array.of(0xab, 0xcd, 0xef)), tx.pure.u64(4)],
  });
  const terms = [tx.pure.vector('u64', []), tx.pure.option('u64', null)];
  tx.moveCall({
    target: `${amm.id}::order::place`,
    typeArguments: ['0x2::sui::SUI', '0x2::sui::SUI'],
    arguments: [
      tx.object(net.samples.objects.pool),
      side,
      ...terms,
      tx.pure.string('<b>hi</b>\u202e'),
    ],
  });
  const page = await paste(await tx.toJSON());
  const steps = section(page, 'What it does');
  await steps.getByText(/order::sell/).click();
  await textOf(steps).toMatch(/Not decoded: raw bytes.*abcdef/);
  await textOf(steps).toMatch(/<b>hi<\/b>\\+u\{?202e/);
  await inspect(page, 'transaction-undecoded');
});

test('a step that cannot be read warns that packages may be missing', async () => {
  const page = await paste(
    JSON.stringify({ version: 2, gasData: {}, inputs: [], commands: [{ Teleport: {} }] }),
  );
  await textOf(page.locator('main')).toContain('may call packages that are not listed');
});

test.each([
  [
    'bytes that are cut short',
    () => base64(net.world.unsigned(net.samples.builders.swap).slice(0, 90)),
  ],
  ['broken JSON', () => '{"version": 2, "commands": ['],
  ['a digest that the node does not have', () => '4btiuiMPvEENsttpZC7CZ53DruC3MAgfznDbASZ7DR6S'],
])('%s: the page says that it could not be read, and why', async (_, text) => {
  const page = await paste(text());
  await textOf(page.locator('main .notice')).toMatch(/^The transaction could not be read .{20,}/);
  expect(await section(page, 'Packages').count()).toBe(0);
});
