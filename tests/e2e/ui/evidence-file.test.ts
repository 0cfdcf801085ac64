import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../harness/suite';
import { button, dragFile, inspect, link, section, settled, textOf, verdictOn } from './screen';

const { net, browser } = useBrowser();
let saved: { name: string; text: string };

beforeAll(async () => {
  const page = await browser.openReport(net.samples.withDependencies.id);
  await settled(page);
  const download = page.waitForEvent('download');
  await button(page, 'Save evidence').click();
  const file = await download;
  saved = { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
});

async function drop(bytes: Uint8Array | number, name = 'sample.json') {
  const page = await browser.open(browser.url('report.html'));
  await (
    await dragFile(page, name, bytes)
  )();
  return page;
}

test('saved evidence is named after its package, and checks again with no request', async () => {
  expect(saved.name).toBe('quillfeather-router-v1-local.evidence.json');
  const page = await browser.open(browser.url('report.html'));
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Check a file').click();
  net.reset();
  const buffer = Buffer.from(saved.text);
  await (await chooser).setFiles({ name: saved.name, mimeType: 'application/json', buffer });

  await verdictOn(page).toBe('verified');
  await textOf(page.locator('main')).toMatch(/From a file.*only what the file says/);
  await textOf(section(page, 'Dependencies')).toContain('5 not checked');
  await inspect(page, 'file-report');
  expect(await page.getByRole('alert').count(), 'the cached verdict of a dependency').toBe(0);
  expect(await section(page, 'Versions').count()).toBe(0);
  expect(net.requests()).toEqual([]);

  await link(page, 'Look it up live').click();
  await section(page, 'Versions').waitFor();
  await page.goBack();
  await textOf(page.locator('main')).toContain('From a file');
});

test.each([
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE and no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('a file with %s reads the same', async (_, encode) => {
  await verdictOn(await drop(encode(saved.text))).toBe('verified');
});

test('the popup takes a dropped file too', async () => {
  const popup = await browser.openPopup();
  const letGo = await dragFile(popup, saved.name, Buffer.from(saved.text));
  await popup.getByText('Drop an evidence file to check it').waitFor();
  await letGo();
  await verdictOn(popup).toBe('verified');
  await inspect(popup, 'popup-file');
});

test("a file that claims mainnet gets no help from the local network's root", async () => {
  const moved = { ...JSON.parse(saved.text), network: 'mainnet' };
  await verdictOn(await drop(Buffer.from(JSON.stringify(moved)))).toBe('failed');
});

test("a file's names stay text", async () => {
  const evidence = JSON.parse(saved.text);
  evidence.network = '<u>net</u>\u202e';
  evidence.registry.name = '<b>@sui/official</b>\u202egpj';
  const page = await drop(Buffer.from(JSON.stringify(evidence)), '<i>a</i>\u202enosj.json');
  await textOf(page.locator('main')).toContain('<i>a</i>\\u{202e}nosj.json');
  await textOf(page.locator('main')).toContain('<u>net</u>\\u{202e}');
  expect(await page.locator('main').innerText()).not.toContain('\u202e');
  expect(await page.locator('main').locator('b, i, u').count()).toBe(0);
});

test.each([
  ['empty', () => Buffer.from(''), 'is empty'],
  ['cut short', () => Buffer.from(saved.text.slice(0, 500)), 'is not JSON'],
  ['other JSON', () => Buffer.from('{"a":1}'), 'not an evidence file'],
  ['not text', () => Buffer.from([0x89, 0x50, 0xff, 0xfe]), 'not valid UTF-8'],
  ['too large', () => 17 * 2 ** 20, 'over the limit of 16 MB'],
])('a file that is %s is refused with the cause', async (_, bytes, cause) => {
  const page = await drop(bytes());
  await textOf(page.locator('main .notice')).toMatch(
    new RegExp(`sample.json could not be checked.*${cause}`),
  );
});
