import { beforeAll, expect, test } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { MAINNET } from '../../../src/sites/network';
import { counterSource } from '../../localnet/build/sources';
import { settled, useLookups, verdictOf } from '../live';

const { net, start, release, operations } = useLookups();
beforeAll(() => net.world.addNames(160));

const LISTING = { service: 'mvr', operation: 'names' };
const SITEMAP = { service: 'mvr', operation: 'sitemap' };

test('a package with no default name is found from any version of its lineage', async () => {
  const first = await release({ attest: null });
  const store = memoryStore();
  await start({ store }).check(net.samples.unregistered.id);
  const second = await net.world.upgrade(first);
  await net.world.attest(second, first.name);
  net.reset();
  expect((await start({ store }).check(second.id)).report).toMatchObject({
    verdict: 'verified',
    name: first.name,
  });
  expect(operations()).not.toContain('names');
});

test('while it loads, a package is pending, and one with a default name does not wait', async () => {
  const { unregistered, verified } = net.samples;
  const [held, lookup] = [net.faults.add('hold', LISTING), start()];
  await lookup.answers([unregistered.id], false);
  await held.met;
  expect((await settled(lookup, [verified.id]))[0].summary.verdict).toBe('verified');
  expect(await lookup.answers([unregistered.id], false)).toEqual([
    { state: 'pending', packageId: unregistered.id, known: { version: 1, latestVersion: 1 } },
  ]);
  held.clear();
  expect((await settled(lookup, [unregistered.id]))[0].summary.verdict).toBe('unregistered');
});

test.for(['names', 'resolution/bulk'])(
  'while %s fails, no package is unregistered',
  async (operation) => {
    net.faults.add('server-error', { service: 'mvr', operation });
    expect(await verdictOf(start(), net.samples.unregistered.id)).toBe('unavailable network');
  },
);

test('a scan that was cut off reads only the first page and the missing ones in the next worker', async () => {
  const [store, { id }] = [memoryStore(), net.samples.unregistered];
  await start().check(id);
  const pages = net
    .requests()
    .filter(({ operation }) => operation === 'names')
    .map(({ url }) => url.search);
  expect(pages.length).toBeGreaterThan(3);

  net.faults.add('offline', { ...LISTING, containing: pages.at(-1) });
  expect(await verdictOf(start({ store }), id)).toBe('unavailable network');
  net.reset();
  expect(await verdictOf(start({ store }), id)).toBe('unregistered');
  const resumed = net.requests().filter(({ operation }) => operation === 'names');
  expect(resumed.map(({ url }) => url.search)).toEqual([pages[0], pages.at(-1)]);
});

test('checking again finds a name that was registered since the index was made', async () => {
  const [lookup, published] = [start(), await net.world.publish(counterSource())];
  expect(await verdictOf(lookup, published.id)).toBe('unregistered');
  net.world.register(published, '@late/comer');
  expect(await verdictOf(lookup, published.id, { refresh: true })).toBe('registered no-provenance');
});

test('a page of names that is over the limit is read in smaller pages', async () => {
  net.faults.add('oversize', { ...LISTING, declared: true, times: 1 });
  expect(await verdictOf(start(), net.samples.unregistered.id)).toBe('unregistered');
});

test('a list of names that never ends is a fault', async () => {
  net.faults.add('edit', {
    ...LISTING,
    edit: (page) => ({ ...page, next_cursor: btoa('{"name":"@a/a"}') }),
  });
  expect(await verdictOf(start(), net.samples.unregistered.id)).toBe(
    'unavailable inconsistent-data',
  );
});

test("on mainnet, a name that the registry's API has not indexed yet is not taken for none", async () => {
  const world = net.worlds.mainnet;
  const lookup = () => start({ network: { ...MAINNET, ...net.urlsOf('mainnet') } });
  const nameless = await world.publish(counterSource());
  const lag = net.faults.add('lag', { service: 'mvr', network: 'mainnet' });
  const { id } = await release({ world });
  expect(await verdictOf(lookup(), id)).toBe('unavailable inconsistent-data');
  expect(await verdictOf(lookup(), nameless.id)).toBe('unregistered');
  lag.clear();
  expect(await verdictOf(lookup(), id)).toBe('verified');
});

test.for([
  ['there is no sitemap', () => net.faults.add('server-error', { ...SITEMAP, status: 404 })],
  ['cursors are of another form', () => net.faults.add('short-pages', { service: 'mvr' })],
  ['the sitemap is older than the name', () => {}],
])('off mainnet, the newest name is found when %s', async ([, arrange]) => {
  await start().mvr.sitemap();
  const { id } = await release({ attest: null });
  arrange();
  expect(await verdictOf(start(), id)).toBe('registered no-provenance');
});

test('the listing is read in stretches side by side, and each name is resolved', async () => {
  const held = net.faults.add('hold', { ...LISTING, containing: 'cursor=' });
  const verdict = verdictOf(start(), net.samples.unregistered.id);
  await expect.poll(() => held.hits.length, { timeout: 20_000 }).toBeGreaterThan(2);
  held.clear();
  expect(await verdict).toBe('unregistered');
  const resolved = net
    .requests()
    .filter(({ operation }) => operation === 'resolution/bulk')
    .flatMap(({ body }) => JSON.parse(body).names);
  expect(new Set(resolved.filter((name) => name.startsWith('@bulk/'))).size).toBe(160);
});
