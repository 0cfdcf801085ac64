import { beforeEach, expect, test } from 'vitest';
import FILE from '../../storage/settings/fixtures/export-v1.json';
import { accessibilityViolations } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { button, chooseFile, savedJson, section } from './controls';

const { net, browser } = useBrowser();

function fileWithRoot() {
  const file = structuredClone(FILE);
  file.settings.networks[2].trustedRoot = net.trustedRoot;
  return file;
}

beforeEach(() => browser.setSettings());

test('an import warns of roots and endpoints first, keeps the token, and exports as it came', async () => {
  const options = await browser.openOptions();
  await options.getByLabel('GitHub token').fill(' my-token ');
  await options.keyboard.press('Enter');
  await button(options, 'Saved').waitFor();
  const before = await browser.readSettings();

  const backup = section(options, 'Export and import');
  const text = JSON.stringify(fileWithRoot(), null, 2).replaceAll('\n', '\r\n');
  await chooseFile(button(backup, 'Import…'), Buffer.from(`\ufeff${text}`, 'utf16le'));
  const warning = await backup.getByRole('status').innerText();
  expect(warning).toContain('Gives localnet a new trusted root');
  expect(warning).toContain('Reads mainnet packages from https://node.example/graphql');
  expect(await accessibilityViolations(options)).toEqual([]);
  expect(await browser.readSettings()).toEqual(before);

  await button(backup, 'Apply').click();
  await backup.getByText('Imported.').waitFor();
  expect(await browser.readSettings()).toEqual({
    ...fileWithRoot().settings,
    githubToken: null,
  });
  expect(await (await browser.openOptions()).getByLabel('GitHub token').inputValue()).toBe(
    'my-token',
  );
  expect(await savedJson(button(backup, 'Export'))).toEqual(fileWithRoot());
});

test.each([
  ['that is cut short', '{"exportVersion": 1, "sett', 'is not JSON'],
  ['from a newer release', '{"exportVersion": 2}', 'Update the extension'],
  ['with an unusable root', JSON.stringify(FILE), 'Network localnet cannot be imported'],
])('a file %s is refused with its cause', async (_, contents, cause) => {
  const backup = section(await browser.openOptions(), 'Export and import');
  await chooseFile(button(backup, 'Import…'), contents);
  expect(await backup.getByRole('alert').innerText()).toContain(cause);
  expect(await button(backup, 'Apply').count()).toBe(0);
});

test('settings from a newer release are left alone until a copy is kept', async () => {
  await browser.setSettings({ settingsVersion: 2, future: true });
  const newer = await browser.readSettings();
  const options = await browser.openOptions();
  await options.getByText('Your stored settings cannot be fully read').waitFor();
  const suiscan = options.getByRole('switch', { name: 'Suiscan' });
  await suiscan.click();
  await section(options, 'Sites').getByText('Nothing was changed').waitFor();
  expect(await suiscan.isChecked()).toBe(true);
  expect(await browser.readSettings()).toEqual(newer);

  await button(options, 'Keep a copy and continue').click();
  expect(await savedJson(button(options, 'Save to a file'))).toEqual(newer);
  await suiscan.uncheck();
  await expect
    .poll(browser.readSettings)
    .toMatchObject({ sites: { suiscan: false }, networks: newer.networks });
});

test('two options pages that change settings at once lose nothing', async () => {
  const pages = [await browser.openOptions(), await browser.openOptions()];
  const [sites, badges] = [section(pages[0], 'Sites'), section(pages[1], 'Badges')];
  await Promise.all([sites.waitFor(), badges.waitFor()]);
  await Promise.all(
    [sites, badges].map((part) =>
      part.getByRole('switch').evaluateAll((all) => all.forEach((one) => one.click())),
    ),
  );
  for (const page of pages) {
    await expect
      .poll(() => page.locator('#sites :checked[role=switch], #badges :checked').count())
      .toBe(0);
  }
});

test('a gateway is taken as it is usually quoted, and an empty one is the default', async () => {
  const gateway = (await browser.openOptions()).getByLabel('IPFS gateway');
  for (const [typed, ipfsGateway] of [
    ['gateway.example/ipfs/', 'https://gateway.example'],
    ['', 'https://ipfs.io'],
  ]) {
    await gateway.fill(typed);
    await gateway.press('Enter');
    await expect.poll(() => gateway.inputValue()).toBe(ipfsGateway);
    expect(await browser.readSettings()).toMatchObject({ ipfsGateway });
  }
});
