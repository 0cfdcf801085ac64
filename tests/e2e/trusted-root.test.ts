import { beforeEach, expect, test } from 'vitest';
import { pinnedRoot } from '../../src/services/tuf/public-root';
import { counterSource } from '../localnet/build/sources';
import { createTufRepository } from '../localnet/tuf/repository';
import { useBrowser } from './harness/suite';

const { net, browser } = useBrowser();

let repository;
let down = false;

beforeEach(async () => {
  const { trustedRoot, versions } = pinnedRoot();
  repository = createTufRepository(trustedRoot, { rootVersion: versions.root + 1 });
  down = false;
  await store(null);
  return net.serve('tuf-repo-cdn.sigstore.dev', ({ url }) => {
    const body = repository.files.get(url.pathname);
    return { status: down ? 503 : body ? 200 : 404, body: body ?? '' };
  });
});

/** Nobody here has Sigstore's keys, so the stand-in's are stored as an earlier update would be. */
async function store(root) {
  await browser.inWorker(
    (state) =>
      new Promise((resolve, reject) => {
        const opening = indexedDB.open('trusted-root', 1);
        opening.onupgradeneeded = () => opening.result.createObjectStore('state');
        opening.onerror = reject;
        opening.onsuccess = () => {
          const writing = opening.result.transaction('state', 'readwrite');
          writing.objectStore('state').put(state, 'public');
          writing.oncomplete = () => resolve(opening.result.close());
        };
      }),
    { rootVersion: 1, root, failure: null },
  );
  await browser.stopWorker();
}

/** Asks the worker as the extension's pages do. */
async function ask(type, data = null) {
  const page = await browser.open(browser.url('manifest.json'));
  const message = { id: 1, type, data, timestamp: Date.now() };
  const { res, err } = await page.evaluate((sent) => chrome.runtime.sendMessage(sent), message);
  await page.close();
  expect(err).toBeUndefined();
  return res;
}

async function publishOnTestnet(name) {
  const world = net.worlds.testnet;
  const release = await world.publish(counterSource(name));
  world.register(release, `@root/${name}`, { defaultName: true });
  await world.attest(release, `@root/${name}`);
  return async () =>
    (await ask('report', { network: 'testnet', packageId: release.id, refresh: true })).report;
}

test("a repository without Sigstore's keys cannot replace the pinned root", async () => {
  repository.files.delete(`/${repository.versions.root}.root.json`);
  expect(await ask('refreshRoot')).toEqual({
    source: 'pinned',
    updatedAt: pinnedRoot().updatedAt,
    lastError: expect.stringContaining('verifying timestamp'),
  });
});

test('the alarm refreshes the root, which then outlasts the worker and an outage', async () => {
  await store(repository.firstRoot);
  repository.rotate(['root', 'timestamp']);
  repository.publish(net.trustedRoot);
  const alarm = () => browser.inWorker(() => chrome.alarms.get('trusted-root'));
  await expect.poll(alarm).toHaveProperty('periodInMinutes');
  await browser.inWorker(() =>
    chrome.alarms.create('trusted-root', { when: Date.now(), periodInMinutes: 240 }),
  );
  const updatedAt = async () => (await ask('rootStatus')).updatedAt;
  await expect.poll(updatedAt).not.toBe(repository.firstRoot.updatedAt);
  const refreshed = await ask('refreshRoot');
  expect(refreshed).toMatchObject({ source: 'tuf', lastError: null });

  await browser.stopWorker();
  down = true;
  const lastError = expect.stringContaining('HTTP 503');
  expect(await ask('refreshRoot')).toEqual({ ...refreshed, lastError });
});

test('a new authority is no accusation while the root cannot be refreshed', async () => {
  await store(repository.firstRoot);
  down = true;
  const report = await publishOnTestnet('stale');
  expect(await report()).toMatchObject({ verdict: 'unavailable', reason: 'stale-root' });
});

test('a lookup that meets a new authority finds it in a refreshed root', async () => {
  await store(repository.firstRoot);
  repository.publish(net.trustedRoot);
  const report = await publishOnTestnet('known');
  expect(await report()).toMatchObject({ verdict: 'verified', trustedRoot: 'public' });
});

test('an authority that even the newest root lacks fails', async () => {
  await store(repository.firstRoot);
  const report = await publishOnTestnet('unknown');
  expect(await report()).toMatchObject({ verdict: 'failed', reason: 'signature' });
});
