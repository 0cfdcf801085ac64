import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createKeeper } from '../../../src/worker/trusted-root/updater';
import { rootStore } from '../../../src/worker/trusted-root/store';
import { parseTrust } from '../../../src/provenance/sigstore/trust';
import { createHttp } from '../../../src/services/http';
import { fetchPublicRoot } from '../../../src/services/tuf/fetch-public-root';
import { createTufRepository } from '../../localnet/tuf/repository';
import { edition } from '../../localnet/tuf/roots';
import { serveTuf } from '../../localnet/tuf/server';

const NOW = { freshMs: 0, restMs: 0 };
const FOR_LOOKUP = { freshMs: 600_000, restMs: 60_000 };

let repository, server;

beforeEach(async () => {
  globalThis.indexedDB = new IDBFactory();
  repository = createTufRepository(edition('first'));
  server = await serveTuf(repository);
  repository.publish(edition('second'));
});

afterEach(async () => {
  vi.useRealTimers();
  await server.close();
});

const update = (from) =>
  fetchPublicRoot(createHttp({ retries: 0 }), { from, repository: server.url });

/** Each call is a new start of the worker. */
const start = (parts = {}) =>
  createKeeper({ pinned: () => repository.firstRoot, store: rootStore, update, ...parts });

const expectEdition = async (trust, name) =>
  expect((await trust).fingerprint).toBe(parseTrust(edition(name), 'public').fingerprint);

const updates = () => server.requests.filter((path) => path === '/timestamp.json').length;
const moveClock = (ms) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + ms });

test('a new install uses the pinned root, and asks nobody', async () => {
  const keeper = start();
  await expectEdition(keeper.trust(), 'first');
  const { updatedAt } = repository.firstRoot;
  expect(await keeper.status()).toEqual({ source: 'pinned', updatedAt, lastError: null });
  expect(server.requests).toEqual([]);
});

test('a refreshed root outlasts the worker', async () => {
  await expectEdition(start().refresh(NOW), 'second');
  await expectEdition(start().trust(), 'second');
  expect(await start().status()).toMatchObject({ source: 'tuf', lastError: null });
});

test.each([
  ['failed', () => server.outages.set('snapshot', 500), /HTTP 500/],
  ['expired', () => repository.publish(edition('third'), { expired: 'timestamp' }), /expired/],
  ['rolled-back', () => repository.publish(edition('first'), { at: { timestamp: 1 } }), /back/],
])('the last good root stays after an update that %s', async (_, spoil, cause) => {
  await start().refresh(NOW);
  const { updatedAt } = await start().status();
  spoil();
  await expect(start().refresh(NOW)).rejects.toMatchObject({ reason: 'stale-root' });
  await expectEdition(start().trust(), 'second');
  const lastError = expect.stringMatching(cause);
  expect(await start().status()).toEqual({ source: 'tuf', updatedAt, lastError });

  server.outages.clear();
  repository.publish(edition('fourth'), { at: { timestamp: 9 } });
  await expectEdition(start().refresh(NOW), 'fourth');
  expect((await start().status()).lastError).toBeNull();
});

test('many lookups share one update, across restarts too, until it is old', async () => {
  const keeper = start();
  await Promise.all(Array.from({ length: 20 }, () => keeper.refresh(FOR_LOOKUP)));
  await start().refresh(FOR_LOOKUP);
  expect(updates()).toBe(1);
  moveClock(FOR_LOOKUP.freshMs);
  await start().refresh(FOR_LOOKUP);
  expect(updates()).toBe(2);
});

test('a repository that is down is left alone for a while', async () => {
  server.outages.set('timestamp', 503);
  for (let count = 0; count < 3; count++) {
    await expect(start().refresh(FOR_LOOKUP)).rejects.toMatchObject({ reason: 'stale-root' });
  }
  expect(updates()).toBe(1);
  server.outages.clear();
  moveClock(FOR_LOOKUP.restMs);
  await expectEdition(start().refresh(FOR_LOOKUP), 'second');
});

test('a clock that is set back does not hold off updates', async () => {
  await start().refresh(NOW);
  repository.publish(edition('third'));
  moveClock(-86_400_000);
  await expectEdition(start().refresh(FOR_LOOKUP), 'third');
});

test('a newer pinned copy wins after the extension is updated', async () => {
  await start().refresh(NOW);
  repository.publish(edition('third'));
  const { root } = await update(repository.firstRoot);
  const keeper = start({ pinned: () => root });
  await expectEdition(keeper.trust(), 'third');
  expect((await keeper.status()).source).toBe('pinned');
});

test.each([{ trustedRoot: '{' }, { tufRoot: '{' }, { versions: null }])(
  'a stored root damaged as %j gives way to the pinned one, and to the next update',
  async (damage) => {
    const { root } = await update(repository.firstRoot);
    await rootStore.write({ root: { ...root, ...damage }, failure: null });
    await expectEdition(start().trust(), 'first');
    await expectEdition(start().refresh(FOR_LOOKUP), 'second');
  },
);

test('storage that fails stops neither checks nor updates', async () => {
  const broken = () => Promise.reject(new DOMException('full', 'QuotaExceededError'));
  const keeper = start({ store: { read: broken, write: broken } });
  await expectEdition(keeper.trust(), 'first');
  await keeper.refresh(NOW);
  await expectEdition(keeper.trust(), 'second');
});
