import { fakeBrowser } from '../support/fake-extension';
import { expect, test } from 'vitest';
import {
  readAllSealed,
  readSealed,
  removeSealed,
  writeSealed,
} from '../../src/worker/sealed-session';

const { session } = fakeBrowser.storage;

test('a sealed value reads back, and cannot be read in storage', async () => {
  await writeSealed('tab:1', { origin: 'https://dapp.example' });
  expect(await readAllSealed('tab:')).toEqual([['1', { origin: 'https://dapp.example' }]]);
  const { data } = (await session.get('tab:1'))['tab:1'];
  expect(atob(data)).not.toContain('dapp.example');
});

test('a value that was forged, changed or moved to another name reads as absent', async () => {
  await writeSealed('tab:1', 'mine');
  const sealed = (await session.get('tab:1'))['tab:1'];
  const changed = { ...sealed, data: (sealed.data[0] === 'A' ? 'B' : 'A') + sealed.data.slice(1) };
  await session.set({ 'tab:1': changed, 'tab:2': sealed, 'tab:3': 'mine' });
  expect(await readAllSealed('tab:')).toEqual(['1', '2', '3'].map((tab) => [tab, undefined]));
});

test('writes take effect in the order in which they were asked for', async () => {
  void writeSealed('a', 'x'.repeat(500_000));
  void writeSealed('a', 'last');
  void writeSealed('b', 'gone');
  void removeSealed('b');
  expect([await readSealed('a'), await readSealed('b')]).toEqual(['last', undefined]);
});
