import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { afterEach, expect, test, vi } from 'vitest';
import { createCache } from '../../../src/storage/cache/cache';
import { typedStore } from '../../../src/lookup/cache/typed-store';

afterEach(() => vi.restoreAllMocks());

test('entries outlive the worker, until they are cleared', async () => {
  await createCache('kept').put([['scope/evidence/0x1', 'text']]);
  const later = createCache('kept');
  expect(await later.get(['other', 'scope/evidence/0x1'])).toEqual([undefined, 'text']);
  expect((await later.size()).packages).toBe(1);
  await later.clear();
  expect(await later.size()).toEqual({ packages: 0, bytes: 0 });
});

test('the cache stays within its bound by dropping the oldest entries', async () => {
  const cache = createCache('bounded', 20_000);
  for (let index = 10; index < 60; index++) await cache.put([[`key${index}`, 'x'.repeat(1000)]]);
  await expect.poll(async () => (await cache.size()).bytes).toBeLessThanOrEqual(20_000);
  expect(await cache.get(['key10', 'key59'])).toEqual([undefined, 'x'.repeat(1000)]);
});

test('a full disk loses the write, frees room and fails nothing', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const cache = createCache('full');
  await cache.put([
    ['a', 'one'],
    ['b', 'two'],
  ]);
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('No room.', 'QuotaExceededError');
  });
  await cache.put([['c', 'three']]);
  expect(await cache.get(['a', 'b', 'c'])).toEqual([undefined, 'two', undefined]);
  await cache.put([['c', 'three']]);
  expect(await cache.get(['c'])).toEqual(['three']);
});

test.for([1, 99])('a database of another shape at version %i is replaced', async (version) => {
  (await openDB(`damaged${version}`, version)).close();
  const cache = createCache(`damaged${version}`);
  await cache.put([['a', 'one']]);
  expect(await cache.get(['a'])).toEqual(['one']);
});

test('an entry that was changed, cut or moved is a miss', async () => {
  const cache = createCache('altered');
  const shelf = typedStore(cache, 'scope');
  await shelf.put('good', { verdict: 'failed' });
  const [entry] = await cache.get(['scope/good']);
  await cache.put([
    ['scope/moved', entry],
    ['scope/number', 7],
  ]);
  expect(await shelf.getMany(['good', 'moved', 'number'])).toEqual([
    { verdict: 'failed' },
    undefined,
    undefined,
  ]);
  for (const damaged of [entry.replace('failed', 'verified'), entry.slice(0, -2), '']) {
    await cache.put([['scope/good', damaged]]);
    expect(await shelf.get('good')).toBeUndefined();
  }
});
