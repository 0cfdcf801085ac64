import { keccak_256 } from '@noble/hashes/sha3.js';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { ABI_MAGIC, compress, container, ping, rain, toHex } from '../../metadata/samples';
import { useBrowser } from '../harness/suite';
import { inspect, search, section, settled, textOf, verdictOn } from '../ui/screen';

const { net, browser } = useBrowser();
const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');
const deflated = (data) => new Uint8Array(deflateSync(data));

const STATS = container(['depth', 2400n, 'u64'], ['lit', true, 'bool']);
const METADATA = container(['diver', 'Ada', 'string'], ['stats', STATS, 'vector<u8>']);
const ABI = '[{"type":"function","name":"mint"}]';
const RAIN = rain([deflated(ABI), ABI_MAGIC, 'application/json', 'deflate']);

const decoder = (page: Page) => page.locator('.decoder');
const chunk = (page: Page, key: string) => page.locator(`[data-chunk^="${key}"]`);

async function paste(text: string) {
  const popup = await browser.openPopup();
  await search(popup, text, 'local');
  return popup;
}

test('a pasted container shows guesses, takes another reading and fills a format string', async () => {
  const popup = await paste(`0x${toHex(METADATA)}`);
  await textOf(chunk(popup, 'DIVE')).toMatch(/guess.*"Ada"/);
  await textOf(chunk(popup, 'DEPT')).toContain('2400');
  await popup.getByLabel('Format string').fill('Hey {diver}');
  await textOf(popup.locator('.formatted')).toBe('Hey Ada');
  await inspect(popup, 'bytes-suidouble');

  await chunk(popup, 'LIT').getByRole('combobox').focus();
  await chunk(popup, 'LIT').getByRole('combobox').selectOption('u8');
  await textOf(chunk(popup, 'LIT').locator('.long-text')).toBe('1');
  expect(await chunk(popup, 'LIT').getByText('guess').count()).toBe(0);
  expect(await popup.evaluate(() => document.activeElement.ariaLabel)).toBe('Type of LIT');
  expect(net.requests()).toEqual([]);
});

test('a Rain document is inflated, and its hash compared with an expected one', async () => {
  const popup = await paste(base64(RAIN));
  await textOf(decoder(popup)).toContain(ABI);
  const expected = popup.getByLabel('Compare with an expected hash');
  await expected.fill('ab'.repeat(32));
  await textOf(popup.getByRole('alert')).toBe('The hash is not the expected one.');
  await expected.fill(`0x${toHex(keccak_256(RAIN))}`);
  await textOf(decoder(popup)).toContain('The hash is the expected one.');
  await inspect(popup, 'bytes-rain');
});

test("Gear metadata lists its program's types, and can be read as hex", async () => {
  const popup = await paste(toHex(ping()));
  await textOf(decoder(popup)).toMatch(/handle PingPong PingPong.*state none i32 enum PingPong/);
  await inspect(popup, 'bytes-gear');
  await popup.getByLabel('Read as').selectOption('Hex');
  await textOf(decoder(popup)).toContain(toHex(ping()));
});

test.for([
  ['a bomb', () => rain([deflated(Buffer.alloc(9 << 20)), 1, null, 'deflate']), /limit of 8 MB/],
  ['a cut document', () => RAIN.slice(0, -4), /start as Rain metadata.*cut short/],
  ['a cut container', () => METADATA.slice(0, -4), /chunk 2 is cut short/],
])('%s gets a message that names the cause', async ([title, make, message]) => {
  const popup = await paste(toHex(make()));
  await textOf(popup.locator('main .notice')).toMatch(message);
  await inspect(popup, `bytes-${title.replaceAll(' ', '-')}`);
});

test('Base64 of an ID, of a transaction and of metadata each reach their own view', async () => {
  const { verified, builders } = net.samples;
  await verdictOn(await paste(base64(Buffer.from(verified.id.slice(2), 'hex')))).toBe('verified');
  const transaction = await paste(base64(net.world.unsigned(builders.swap)));
  await textOf(section(transaction, 'What it does')).toContain('swap');
  await textOf(chunk(await paste(base64(compress(METADATA))), 'DIVE')).toContain('"Ada"');
});

test('a vector<u8> field and a call argument open in the same decoder', async () => {
  const { id } = net.samples.noDefaultName;
  const fields = { name: 'Lantern', description: '', url: '', traits: { contents: [] } };
  const value = { ...fields, edition: null, metadata: METADATA };
  const object = await browser.openReport(
    net.world.addObject({ type: `${id}::lantern::Lantern`, value }),
  );
  await section(object, 'Fields').getByText('metadata', { exact: true }).click();
  await textOf(chunk(object, 'DEPT')).toContain('2400');
  await inspect(object, 'bytes-field');

  const bytes = net.world.unsigned((tx) => {
    const texts = ['Lantern', '', ''].map((text) => tx.pure.string(text));
    tx.moveCall({
      target: `${id}::lantern::mint`,
      arguments: [...texts, tx.pure.vector('u8', METADATA)],
    });
  });
  const call = await browser.openReport(base64(bytes));
  await call.locator('.command-text > summary').click();
  await call.getByText('Decode', { exact: true }).click();
  await textOf(chunk(call, 'DIVE')).toContain('"Ada"');
  await inspect(call, 'bytes-argument');
});

test('a decoder is loaded only for bytes of its format', async () => {
  const folder = join(import.meta.dirname, '../../../.output/chrome-mv3');
  const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
  const holders = (format: string) =>
    scripts.filter((file) =>
      readFileSync(join(folder, file), 'utf8').includes(`start as ${format}`),
    );
  const formats = ['suidouble', 'Rain', 'Gear'];
  for (const format of formats) expect(holders(format)).toEqual([expect.stringMatching(/^chunks/)]);

  const asked: string[] = [];
  browser.context.on('request', (request) => asked.push(request.url()));
  const loaded = () =>
    formats.filter((format) => asked.some((url) => url.endsWith(holders(format)[0])));
  await settled(await paste(net.samples.objects.nft));
  expect(loaded()).toEqual([]);
  await textOf(decoder(await paste(base64(RAIN)))).toContain(ABI);
  expect(loaded()).toEqual(['Rain']);
});
