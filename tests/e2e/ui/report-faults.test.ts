import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../harness/suite';
import {
  button,
  inspect,
  rowsOf,
  section,
  settled,
  textOf,
  verdictCard,
  verdictOn,
} from './screen';

const { net, browser } = useBrowser();

beforeEach(async () => {
  await browser.setSettings();
  const page = await browser.open(browser.url('report.html'));
  await page.evaluate(() =>
    chrome.runtime.sendMessage({ id: 1, type: 'clearCache', data: null, timestamp: 0 }),
  );
  await browser.stopWorker();
});

test('the facts fill in while the verdict is still waiting for the registry', async () => {
  const held = net.faults.add('hold', { service: 'mvr' });
  const page = await browser.openReport(net.samples.verifiedUpgrade.id);
  await textOf(section(page, 'Versions')).toContain('3 versions');
  await textOf(section(page, 'What changed')).toContain('From version 2 to 3');
  await verdictOn(page).toBe('pending');
  await inspect(page, 'report-pending', { wait: false });
  held.clear();
  await verdictOn(page).toBe('verified');
});

test('sections that fail say why and can be tried again, under a verdict that stands', async () => {
  const fault = net.faults.add('server-error', {
    operation: /^(VersionDates|CapChanges|LiveObject)$/,
  });
  const page = await browser.openReport(net.samples.verifiedUpgrade.id);
  await verdictOn(page).toBe('verified');
  const [versions, authority] = [section(page, 'Versions'), section(page, 'Who can change it')];
  await textOf(versions).toMatch(/could not be read.*503/);
  await textOf(authority).toMatch(/could not be read.*503/);
  await inspect(page, 'report-section-faults');

  fault.clear();
  await button(versions, 'Try again').click();
  await button(authority, 'Try again').click();
  await textOf(versions).toContain('3 versions');
  await textOf(authority).toContain('One address');
});

test('a dependency that could not be checked is counted as such, until a retry finds it failed', async () => {
  const { withDependencies, failed } = net.samples;
  const fault = net.faults.add('server-error', { service: 'graphql', containing: failed.id });
  const page = await browser.openReport(withDependencies.id);
  const dependencies = section(page, 'Dependencies');
  await rowsOf(dependencies).toContainEqual([failed.id, 'unavailable']);
  await textOf(dependencies).toContain('not checked');
  await settled(page);
  fault.clear();
  await button(dependencies, 'Try again').click();
  await textOf(page.getByRole('alert')).toContain(failed.name);
});

test('with no network every wait ends, nothing is accused, and a new check recovers', async () => {
  const fault = net.faults.add('offline');
  const page = await browser.openReport(net.samples.verified.id);
  await verdictOn(page).toBe('unavailable');
  await inspect(page, 'report-offline');
  await textOf(section(page, 'Dependencies')).toContain('not known');
  await textOf(section(page, 'Checks')).toBe('Checks Could not finish');
  fault.clear();
  await button(verdictCard(page), 'Check again').click();
  await verdictOn(page).toBe('verified');
  await textOf(section(page, 'Versions')).toContain('1 version');
  await textOf(section(page, 'Who can change it')).toContain('One address');
});

test('an old answer shows at once with its age, and is refreshed behind it', async () => {
  const { id, name } = net.samples.registered;
  const page = await browser.openReport(id);
  await settled(page);
  await net.world.attest(net.samples.registered, name);
  const later = Date.now() + 3 * 86_400_000 + 60_000;
  await browser.inWorker((now) => {
    const [real, start] = [Date.now, Date.now()];
    Date.now = () => now + real() - start;
  }, later);
  await page.clock.setFixedTime(later);

  const held = net.faults.add('hold');
  await page.reload();
  await textOf(verdictCard(page)).toMatch(/^No provenance.*Checked 3 days ago Checking again…/);
  held.clear();
  await textOf(verdictCard(page)).toMatch(/^Verified.*Checked just now/);
});

test('a refresh that fails keeps the last verdict and says so', async () => {
  const page = await browser.openReport(net.samples.failed.id);
  await settled(page);
  net.faults.add('server-error');
  await button(verdictCard(page), 'Check again').click();
  await textOf(verdictCard(page)).toMatch(/^Failed.*last known result.*503/);
  expect(await button(verdictCard(page), 'Check again').isEnabled()).toBe(true);
  await inspect(page, 'report-refresh-failed');
});
