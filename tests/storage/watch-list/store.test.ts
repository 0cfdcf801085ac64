import { fakeBrowser } from '../../support/fake-extension';
import { expect, test } from 'vitest';
import {
  storedWatchList,
  updateEntries,
  watchChanges,
  watchedEntries,
} from '../../../src/storage/watch-list/store';
import VERSION_1 from '../settings/fixtures/watch-list-v1.json';

const { local } = fakeBrowser.storage;
const [ENTRY] = VERSION_1.packages;

test('a watch list stored by the first release still opens', async () => {
  await local.set({ watchList: VERSION_1 });
  expect(await storedWatchList.inspect()).toEqual({ value: VERSION_1, problem: null });
});

test('every version of the lineage tells its changes, on that network only', async () => {
  await local.set({ watchList: VERSION_1 });
  const middle = { ...ENTRY, packageId: `0x${'a2'.repeat(32)}` };
  expect(await watchChanges(middle)).toEqual(ENTRY.changes);
  expect(await watchChanges({ ...middle, network: 'testnet' })).toEqual([]);
});

test('a fault that hides the lineage does not hide the changes', async () => {
  await local.set({ watchList: VERSION_1 });
  expect(await watchChanges({ ...ENTRY, originalId: null })).toEqual(ENTRY.changes);
});

test('a change made by another page is seen', async () => {
  expect(await watchChanges(ENTRY)).toEqual([]);
  await local.set({ watchList: VERSION_1 });
  expect(await watchChanges(ENTRY)).toEqual(ENTRY.changes);
});

test('one damaged entry leaves the others in use, and is not written over', async () => {
  const watchList = { watchVersion: 1, packages: [{ network: 7 }, ENTRY] };
  await local.set({ watchList });
  expect(await watchedEntries()).toEqual([ENTRY]);
  await expect(updateEntries(() => [])).rejects.toThrow(/packages\.0\.network/);
  expect(await local.get('watchList')).toEqual({ watchList });
});
