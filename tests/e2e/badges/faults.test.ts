import { beforeEach, expect, test } from 'vitest';
import { BADGE, badgeOf, verdictsOn } from '../../localnet/browser/badges';
import { useBrowser } from '../harness/suite';
import { askAsExtension, localPage, objectLink, tabViewOf, toolbarOf } from './stand-in';

const { net, browser } = useBrowser();

beforeEach(() => askAsExtension(browser, 'clearCache', null));

test('a worker that is stopped in the middle of a lookup is woken to finish it', async () => {
  const { id } = net.samples.verified;
  const held = net.faults.add('hold', { service: 'mvr' });
  const page = await browser.open(localPage(net, 'stopped', objectLink(id)));
  await badgeOf(page, id, 'pending').waitFor();
  await held.met;
  await browser.stopWorker();
  held.clear();
  await badgeOf(page, id, 'verified').waitFor();
  await expect.poll(async () => (await toolbarOf(browser, page)).mark).toBe('✓');
});

test("the tab's packages outlive the worker, and late content wakes it", async () => {
  const { verified, failed } = net.samples;
  const page = await browser.open(localPage(net, 'idle', objectLink(verified.id)));
  await expect.poll(async () => (await toolbarOf(browser, page)).mark).toBe('✓');
  await browser.stopWorker();
  expect((await tabViewOf(browser, page)).targets).toEqual([verified.id]);
  await browser.stopWorker();
  await page.evaluate((id) => document.body.append(id), failed.id);
  await badgeOf(page, failed.id, 'failed').waitFor();
  await expect
    .poll(() => toolbarOf(browser, page))
    .toEqual({ mark: '✕', title: 'Sui Provenance: 1 failed, 1 verified' });
});

test.each(['offline', 'rate-limit'])(
  'under "%s" a package is "could not check", and mends by itself',
  async (kind) => {
    const { verified, failed } = net.samples;
    const fault = net.faults.add(kind, { retryAfter: 1 });
    const page = await browser.open(
      localPage(net, kind, `<p>${verified.id}::vault::open</p><p>${failed.id}</p>`),
    );
    await expect.poll(() => verdictsOn(page)).toEqual({ [verified.id]: 'unavailable' });
    await expect.poll(async () => (await toolbarOf(browser, page)).mark).toBe('?');
    fault.clear();
    await expect
      .poll(() => verdictsOn(page))
      .toEqual({ [verified.id]: 'verified', [failed.id]: 'failed' });
  },
);

test('a second injection leaves one working script and one badge', async () => {
  const { verified, failed } = net.samples;
  const page = await browser.open(localPage(net, 'twice', objectLink(verified.id)));
  const first = await badgeOf(page, verified.id, 'verified').elementHandle();
  await browser.inWorker(
    (tabId) => chrome.scripting.executeScript({ target: { tabId }, files: ['/badges.js'] }),
    await browser.tabIdOf(page),
  );
  await page.evaluate((id) => document.body.append(id), failed.id);
  await expect
    .poll(() => verdictsOn(page))
    .toEqual({ [verified.id]: 'verified', [failed.id]: 'failed' });
  expect(await page.locator(BADGE).count()).toBe(2);
  expect(await first.evaluate((badge) => badge.isConnected)).toBe(false);
});

// Last, since the harness loses its hold on a worker that has been replaced.
test('after an update under an open tab, the new version takes over without a reload', async () => {
  const { id } = net.samples.verified;
  const page = await browser.open(localPage(net, 'update', objectLink(id)));
  const old = await badgeOf(page, id, 'verified').elementHandle();
  const manager = await browser.open('chrome://extensions');
  await manager.evaluate(async (extensionId) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.reload(extensionId);
  }, browser.extensionId);
  await expect.poll(() => old.evaluate((badge) => badge.isConnected)).toBe(false);
  await page.bringToFront();
  await badgeOf(page, id, 'verified').hover();
  await page.getByRole('dialog').waitFor();
  expect(await page.locator(BADGE).count()).toBe(1);
});
