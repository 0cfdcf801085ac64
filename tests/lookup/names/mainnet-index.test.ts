import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { checksum } from '../../../src/lookup/cache/typed-store';
import { readSitemap } from '../../../src/services/sitemap';
import { MAINNET } from '../../../src/sites/network';
import { counterSource } from '../../localnet/build/sources';
import { mostAtOnce } from '../../support/most-at-once';
import { useLookups, verdictOf } from '../live';

const { net, start, release, operations } = useLookups();
const REGISTERED = 'registered no-provenance';
let world, nameless;
beforeAll(async () => {
  world = net.worlds.mainnet;
  await world.addNames(500);
  net.worlds.testnet.register(await net.worlds.testnet.publish(counterSource()), '@only/testnet');
  nameless = (await world.publish(counterSource())).id;
});

/** A run of the command line. Give two the same `indexStore` for one cache folder. */
const run = (indexStore = memoryStore()) =>
  start({ network: { ...MAINNET, ...net.urlsOf('mainnet') }, indexStore });

/** From here on the chain's clock stands still, so the registry keeps its sitemap. */
async function freezeSitemap() {
  const now = world.chain.timeAt(world.chain.checkpoint + 1);
  const { timeAt } = world.chain;
  const clock = vi
    .spyOn(world.chain, 'timeAt')
    .mockImplementation((checkpoint) => Math.min(now, timeAt.call(world.chain, checkpoint)));
  onTestFinished(() => clock.mockRestore());
  await world.publish(counterSource());
  await run().mvr.sitemap();
}

async function warmStore() {
  const store = memoryStore();
  expect(await verdictOf(run(store), nameless)).toBe('unregistered');
  net.reset();
  return store;
}

const ofIndex = () => operations().filter((name) => !/^Packages|^reverse/.test(name));

test('the first lookup resolves the sitemap side by side, eight requests at most', async () => {
  net.faults.add('latency', { ms: 60 });
  expect(await verdictOf(run(), nameless)).toBe('unregistered');
  expect(operations()).not.toContain('names');
  expect(operations().filter((name) => name === 'resolution/bulk')).toHaveLength(11);
  expect(mostAtOnce(net.requests())).toBeGreaterThan(1);
  expect(mostAtOnce(net.requests())).toBeLessThanOrEqual(8);
});

test('an index in which nothing changed is refreshed in two requests', async () => {
  const store = await warmStore();
  const before = Date.now();
  expect((await run(store).check(nameless)).checkedAt).toBeGreaterThanOrEqual(before);
  expect(ofIndex().sort()).toEqual(['RegistryChanges', 'sitemap']);
});

test('names that are newer than the sitemap are found, with or without a saved index', async () => {
  await freezeSitemap();
  const store = await warmStore();
  const late = await world.addNames(45);
  expect(await run().mvr.sitemap()).not.toContain(late[0].name);
  for (const indexStore of [store, memoryStore()]) {
    for (const { id } of [late[0], late[44]]) {
      expect(await verdictOf(run(indexStore), id)).toBe(REGISTERED);
    }
  }
  expect(operations()).not.toContain('names');
});

test('a name that was on testnet alone is found once it has a mainnet package', async () => {
  const store = await warmStore();
  const published = await world.publish(counterSource());
  world.register(published, '@only/testnet');
  // More changes than one page of the chain's list holds.
  await world.addNames(260);
  expect(await verdictOf(run(store), published.id)).toBe(REGISTERED);
});

const CHANGES = { operation: 'RegistryChanges' };

test.for([
  ['the sitemap is gone', 'server-error', { operation: 'sitemap', status: 404 }],
  ['the sitemap is a web page', 'html', { operation: 'sitemap' }],
  ['the node has no list of changes', 'server-error', CHANGES],
  ["the changes' effects are pruned", 'edit', { ...CHANGES, edit: withoutEffects }],
  ['the changed rows cannot be read', 'server-error', { operation: 'RegistryRows' }],
])('when %s, the listing finds the newest name', async ([, kind, options]) => {
  await freezeSitemap();
  const { id } = await release({ world, attest: null });
  net.faults.add(kind, options);
  expect(await verdictOf(run(), id)).toBe(REGISTERED);
  expect(operations()).toContain('names');
});

function withoutEffects({ data }) {
  for (const { effects } of data.transactions.nodes) effects.effectsBcs = null;
}

test('when neither route is whole, no package is unregistered', async () => {
  net.faults.add('server-error', { operation: /^(names|RegistryChanges)$/ });
  expect(await verdictOf(run(), nameless)).toBe('unavailable network');
});

test('a scan that was cut off does not resolve its batches again', async () => {
  const store = memoryStore();
  net.faults.add('server-error', { operation: 'resolution/bulk', containing: '@bulk/app-99/1' });
  expect(await verdictOf(run(store), nameless)).toBe('unavailable network');
  net.reset();
  expect(await verdictOf(run(store), nameless)).toBe('unregistered');
  expect(operations().filter((name) => name === 'resolution/bulk').length).toBeLessThan(5);
});

test.for([
  ['is not JSON', () => '{'],
  ['has rows of another shape', (index) => JSON.stringify({ ...index, rows: [[1], null] })],
  ['is from the future', (index) => JSON.stringify({ ...index, rows: [], asOf: 9e15 })],
  ['has lost its rows', (index) => JSON.stringify({ ...index, rows: [] })],
])('a saved index that %s hides no name', async ([, damage]) => {
  const [{ id }] = await world.addNames(1);
  const store = await warmStore();
  const get = async (keys) =>
    (await store.get(keys)).map((entry, at) => {
      const json = entry && damage(JSON.parse(entry.slice(16)));
      return json && checksum(keys[at] + json) + json;
    });
  expect(await verdictOf(run({ ...store, get }), id)).toBe(REGISTERED);
});

const url = (name) => `<url><loc>https://www.moveregistry.com/package/${name}</loc></url>`;
const read = (xml, headers = {}) =>
  readSitemap({ status: 200, headers: new Headers(headers), body: Buffer.from(xml) });

test('a name that the API cannot parse is left out of the sitemap', () => {
  expect(read(`<urlset>${url('@a/b')}${url(`@a/${'c'.repeat(64)}`)}</urlset>`)).toEqual(['@a/b']);
});

test.for([
  [`<urlset>${url('@a/b')}`, {}, /not a whole list/],
  ['<sitemapindex></sitemapindex>', {}, /not a whole list/],
  [`<urlset>${url('%40a%2Fb')}</urlset>`, {}, /no name/],
  ['<urlset></urlset>', { age: '4000' }, /old copy/],
])('the sitemap %s is not relied on', ([xml, headers, cause]) => {
  expect(() => read(xml, headers)).toThrow(cause);
});
