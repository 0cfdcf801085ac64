import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diskStore } from '../../src/cli/disk-store';

function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'store-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a later run keeps the newest entries, and drops those past the bound', async () => {
  const folder = scratch();
  await diskStore(folder).put([['old', 'aaaa']]);
  utimesSync(join(folder, readdirSync(folder)[0]), 1, 1);
  await diskStore(folder).put([['../recent', 'bbbb']]);
  const store = diskStore(folder, 6);
  await store.put([['new', 'c']]);
  expect(await store.get(['old', '../recent', 'new'])).toEqual([undefined, 'bbbb', 'c']);
});

test('a cache that cannot be written is a miss, and no error', async () => {
  const file = join(scratch(), 'file');
  writeFileSync(file, '');
  const store = diskStore(file);
  await store.put([['a', 'text']]);
  expect(await store.get(['a'])).toEqual([undefined]);
});
