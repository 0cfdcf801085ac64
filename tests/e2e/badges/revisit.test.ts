import { beforeEach, expect, test } from 'vitest';
import { BUILT_IN_NETWORKS } from '../../../src/sites/network';
import { BADGE, badgeOf } from '../../localnet/browser/badges';
import { createAuthority } from '../../localnet/build/authority';
import { counterSource } from '../../localnet/build/sources';
import { useBrowser } from '../harness/suite';
import { askAsExtension, localPage, objectLink } from './stand-in';

const { net, browser } = useBrowser();
beforeEach(() => browser.setSettings());

const remembered = () =>
  browser.inWorker(async () =>
    Object.values(await chrome.storage.session.get('remembered:http://localhost:9001')).join(),
  );

async function visit(id, verdict) {
  const url = localPage(net, id, objectLink(id));
  const page = await browser.open(url);
  await badgeOf(page, id, verdict).waitFor();
  await expect.poll(remembered).toContain(id);
  await page.close();
  return url;
}

/** Every verdict that the page shows on its way to `last`. */
async function verdictsShown(url, id, last) {
  const page = await browser.context.newPage();
  await page.addInitScript((tag) => {
    const seen = (globalThis.seen = new Set());
    new MutationObserver(() =>
      document.querySelectorAll(tag).forEach(({ dataset }) => seen.add(dataset.verdict)),
    ).observe(document, { subtree: true, childList: true, attributes: true });
  }, BADGE);
  await page.goto(url);
  await badgeOf(page, id, last).waitFor();
  return page.evaluate(() => [...globalThis.seen].filter((verdict) => verdict !== 'pending'));
}

test('with the worker stopped and the services down, a revisit is badged with no request', async () => {
  const { id } = net.samples.verified;
  const url = await visit(id, 'verified');
  await browser.stopWorker();
  net.reset();
  net.faults.add('offline');
  expect(await verdictsShown(url, id, 'verified')).toEqual(['verified']);
  expect(net.requests()).toEqual([]);
});

test('after a change of root, a revisit never shows the old verdict', async () => {
  const { id } = net.samples.verified;
  const url = await visit(id, 'verified');
  const { trustedRoot } = await createAuthority();
  await browser.setSettings({ networks: [...BUILT_IN_NETWORKS, { ...net.network, trustedRoot }] });
  await expect.poll(remembered).toBe('');
  expect(await verdictsShown(url, id, 'failed')).toEqual(['failed']);
});

test('after a newer check elsewhere, a revisit never shows the old verdict', async () => {
  const release = await net.world.publish(counterSource());
  net.world.register(release, '@revisit/app', { defaultName: true });
  await net.world.attest(release, '@revisit/app');
  const url = await visit(release.id, 'verified');
  net.world.setMetadata('@revisit/app', { prov_jsonl_0: 'AAAA' });
  await askAsExtension(browser, 'report', {
    network: 'local',
    packageId: release.id,
    refresh: true,
  });
  await expect.poll(remembered).not.toContain(release.id);
  expect(await verdictsShown(url, release.id, 'failed')).toEqual(['failed']);
});

test('clearing the cache also clears what sites were told', async () => {
  await visit(net.samples.failed.id, 'failed');
  await askAsExtension(browser, 'clearCache', null);
  expect(await remembered()).toBe('');
});
