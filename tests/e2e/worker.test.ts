import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN_NETWORKS } from '../../src/sites/network';
import { badgeOf } from '../localnet/browser/badges';
import { casesNetwork, knownCases } from '../support/cases';
import { describeShared } from '../support/shared';
import { useBrowser } from './harness/suite';

const { net, browser } = useBrowser();

const sendFrom = (page, type, data) =>
  page.evaluate((message) => chrome.runtime.sendMessage(message), {
    id: 1,
    timestamp: 1,
    type,
    data,
  });

describeShared('evidence in the service worker', () => {
  test('every known case gets its verdict and reason, with no request', async () => {
    const samples = casesNetwork(net.network);
    await browser.setSettings({ networks: [...BUILT_IN_NETWORKS, net.network, samples] });
    const page = await browser.open(browser.url('welcome.html'));
    const found = [];
    for (const { name, path, rootPath } of knownCases()) {
      // A root vouches for its own network only, so a case under the test root must name that one.
      const evidence = {
        ...JSON.parse(readFileSync(path, 'utf8')),
        ...(rootPath && { network: 'samples' }),
      };
      const { res } = await sendFrom(page, 'checkEvidence', { text: JSON.stringify(evidence) });
      found.push([name, res.verdict, res.reason]);
    }
    expect(found).toEqual(knownCases().map(({ name, verdict, reason }) => [name, verdict, reason]));
    expect(net.requests()).toEqual([]);
  });
});

test('a message that does not fit its schema is refused with the cause', async () => {
  const page = await browser.open(browser.url('welcome.html'));
  const { err } = await sendFrom(page, 'report', { network: 'local', packageId: '../../names' });
  expect(err.message).toMatch(/Bad report message/);
  expect(
    (await sendFrom(page, 'answers', { network: 'local', targets: ['@a/b?x'], wait: false })).err,
  ).toBeDefined();
  expect(net.requests()).toEqual([]);
});

test('a content script reaches neither settings nor other URLs through the worker', async () => {
  const page = await browser.open(net.page('https://suiscan.xyz/mainnet/home', '<p>Home</p>'));
  const elsewhere = { ...net.network, graphqlUrl: 'https://elsewhere.test/graphql' };
  const replies = await browser.inWorker(
    async ([tabId, network]) => {
      const func = (data) =>
        Promise.all([
          chrome.runtime.sendMessage({ id: 1, timestamp: 1, type: 'testConnection', data }),
          chrome.runtime.sendMessage({ id: 1, timestamp: 1, type: 'clearCache', data: null }),
          chrome.storage.local
            .get('settings')
            .catch((error) => ({ err: { message: error.message } })),
        ]);
      return (await chrome.scripting.executeScript({ target: { tabId }, func, args: [network] }))[0]
        .result;
    },
    [await browser.tabIdOf(page), elsewhere],
  );
  expect(replies.map(({ err }) => err?.message)).toEqual([
    'This sender may not call testConnection.',
    'This sender may not call clearCache.',
    expect.stringMatching(/not allowed/),
  ]);
  expect(net.log.map(({ url }) => url.host)).not.toContain('elsewhere.test');
});

test('a cache whose verdicts were damaged on disk gives no wrong badge', async () => {
  const { id } = net.samples.failed;
  const page = await browser.open(net.explorerUrl(`object/${id}`));
  await badgeOf(page, id, 'failed').waitFor();
  await page.close();
  const damaged = await browser.inWorker(async () => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('cache'));
    const texts = database.transaction('texts', 'readwrite').objectStore('texts');
    const [keys, values] = await Promise.all([done(texts.getAllKeys()), done(texts.getAll())]);
    await Promise.all(
      keys.map((key, at) => done(texts.put(values[at].replaceAll('"failed"', '"verified"'), key))),
    );
    database.close();
    return values.filter((text) => text.includes('"failed"')).length;
  });
  expect(damaged).toBeGreaterThan(0);
  await browser.stopWorker();
  await badgeOf(await browser.open(net.explorerUrl(`object/${id}`)), id, 'failed').waitFor();
});
