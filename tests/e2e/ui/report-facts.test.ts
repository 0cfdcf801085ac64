import { expect, test } from 'vitest';
import { useBrowser } from '../harness/suite';
import { button, inspect, link, rowsOf, section, textOf, verdictCard, verdictOn } from './screen';

const { net, browser } = useBrowser();

test('each version has its date and its own verdict, and an old one is verified from history', async () => {
  const page = await browser.openReport('@tidewater-labs/amm');
  const versions = section(page, 'Versions');
  await textOf(versions.locator('li .pill')).toBe('Verified No provenance Verified');
  expect(await versions.locator('li time').count()).toBe(3);

  await link(versions, 'Version 1').click();
  await textOf(verdictCard(page)).toMatch(/^Verified.*recovered from the registry entry's history/);
  await inspect(page, 'report-history');
  await link(page, 'Open version 3').click();
  await textOf(versions.locator('[aria-current]')).toContain('Version 3');
});

test('a lineage of more than one page can be read to its first version', async () => {
  const { longLineage } = net.samples;
  const page = await browser.openReport(longLineage[19].id);
  const versions = section(page, 'Versions');
  await textOf(versions).toContain('55 versions');
  await textOf(versions.locator('[aria-current]')).toContain('Version 20');
  await inspect(page, 'report-long-lineage');

  await button(versions, /^Show older/).click();
  await button(versions, /^Show older/).click();
  const verdicts = () =>
    versions.locator('li .pill').evaluateAll((pills) => pills.map((pill) => pill.dataset.verdict));
  await expect.poll(verdicts).toEqual(longLineage.map(({ verdict }) => verdict).reverse());
  expect(await versions.locator('li time').count()).toBe(55);

  const changes = section(page, 'What changed');
  await changes.getByLabel('First version').selectOption({ label: 'Version 1' });
  await changes.getByLabel('Second version').selectOption({ label: 'Version 55' });
  await textOf(changes).toMatch(/From version 1 to 55: 1 module differs.*New body/);
});

test('any two versions can be compared', async () => {
  const page = await browser.openReport(net.samples.otherVersion.id);
  const changes = section(page, 'What changed');
  await textOf(changes).toContain('From version 1 to 2');
  await textOf(changes).toMatch(/Added public fun reserves/);
  await textOf(changes).toMatch(/Removed entry fun reset_fee/);
  await textOf(changes).toMatch(
    /New signature Before: entry fun set_fee.*After: entry fun set_fee/,
  );

  await changes.getByLabel('Second version').selectOption({ label: 'Version 3' });
  await textOf(changes).toMatch(/order Added.*Dependencies that moved.*fixed-math.*v1 → v2/);
  await inspect(page, 'report-changes');
  await changes.getByLabel('First version').selectOption({ label: 'Version 3' });
  await textOf(changes).toContain('Pick two different versions.');
});

test.each([
  ['owned', /One address.*Rewriting any function/],
  ['additive', /One address.*\(additive\)/],
  ['dependenciesOnly', /Changing dependencies only/],
  ['objectOwned', /An object.*Held by/],
  ['shared', /Possibly anyone/],
  ['wrapped', /may still allow new versions.*Wrapped in/],
  ['unknown', /Unknown.*Assume that there can be new versions/],
  ['frozen', /immutable.*frozen/],
  ['destroyed', /immutable.*Destroyed in/],
])('an UpgradeCap that is %s is explained, and "immutable" needs proof', async (key, words) => {
  const page = await browser.openReport(net.samples.caps[key].id);
  const authority = section(page, 'Who can change it');
  await textOf(authority).toMatch(words);
  expect(/immutable/.test(await authority.innerText())).toBe(['frozen', 'destroyed'].includes(key));
});

test('a failed dependency stands above the verdict of a verified parent', async () => {
  const { withDependencies, failed, verifiedUpgrade } = net.samples;
  const page = await browser.openReport(withDependencies.id);
  await verdictOn(page).toBe('verified');
  const dependencies = section(page, 'Dependencies');
  await textOf(dependencies).toContain('1 failed, 2 verified, 2 Sui system');
  await rowsOf(dependencies).toContainEqual([verifiedUpgrade.id, 'verified']);
  await textOf(dependencies.locator('li').first()).toContain(failed.name);

  const alert = page.getByRole('alert');
  expect((await alert.boundingBox())!.y).toBeLessThan((await verdictCard(page).boundingBox())!.y);
  await inspect(page, 'report-failed-dependency');
  await link(alert, failed.name).click();
  await verdictOn(page).toBe('failed');
});

test('functions can be searched, and their parameter names are marked as unsigned', async () => {
  const page = await browser.openReport(net.samples.verifiedUpgrade.id);
  const code = section(page, 'Code');
  await textOf(code).toContain('Parameter names, in italics, are unsigned');
  await code.getByRole('searchbox').fill('POOL::quote');
  await textOf(code.locator('.signature')).toBe(
    'public fun quote<T0, T1>(pool: &Pool<T0, T1>, amount: u64): u64',
  );
  await textOf(code.locator('.claimed')).toBe('pool amount');
  await code.getByRole('searchbox').fill('no_such_thing');
  await textOf(code).toContain('No function matches.');
});
