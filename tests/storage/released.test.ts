import { fakeBrowser } from '../support/fake-extension';
import 'fake-indexeddb/auto';
import { deleteDB, openDB } from 'idb';
import { describe, expect, test } from 'vitest';
import { tokenToSend } from '../../src/storage/github-token';
import { createRebuildMarks, endpointOf } from '../../src/storage/rebuild-marks';
import { readSettings, storedSettings } from '../../src/storage/settings/store';
import { storedWatchList } from '../../src/storage/watch-list/store';
import { releases } from '../support/released';
import { describeShared } from '../support/shared';

const { local } = fakeBrowser.storage;
const VALUES = { settings: storedSettings, watchList: storedWatchList };

async function restore(title: string, stores: Record<string, [string, unknown][]>) {
  await deleteDB(title);
  const database = await openDB(title, 1, {
    upgrade: (created) => Object.keys(stores).forEach((name) => created.createObjectStore(name)),
  });
  for (const [name, rows] of Object.entries(stores)) {
    for (const [key, value] of rows) await database.put(name, value, key);
  }
  database.close();
}

describeShared('what an earlier release stored', () => {
  describe.for(releases('stored.json'))('$commit', ({ recorded }) => {
    test.for(Object.entries(recorded.local))(
      '%s opens whole, and stays so when saved',
      async ([key, stored]) => {
        await local.set(recorded.local);
        expect(await VALUES[key].inspect()).toMatchObject({ value: stored, problem: null });
        await VALUES[key].update((value) => value);
        expect(await VALUES[key].read()).toMatchObject(stored);
      },
    );

    test('the GitHub token is still used, whether it was in the settings or in its own store', async () => {
      const secrets = recorded.secrets ?? { tokens: [] };
      await restore('secrets', secrets);
      await local.set(recorded.local);
      const token = new Map(secrets.tokens).get('github')?.token;
      expect(token ?? recorded.local.settings.githubToken).toEqual(expect.any(String));
      expect(await tokenToSend()).toBe(token ?? recorded.local.settings.githubToken);
      expect(await readSettings()).toMatchObject({ ...recorded.local.settings, githubToken: null });
    });

    test('each rebuild keeps its mark and its whole report, on its own network', async () => {
      await local.set(recorded.local);
      await restore('rebuilds', recorded.rebuilds);
      const [kept, { networks }] = [createRebuildMarks(), await readSettings()];
      const reports = new Map(recorded.rebuilds.reports);
      expect(recorded.rebuilds.marks).not.toEqual([]);
      for (const [key, { mark, builtAt }] of recorded.rebuilds.marks) {
        const report = reports.get(key);
        const { network, packageId } = report;
        const endpoint = endpointOf(networks.find(({ name }) => name === network));
        expect(await kept.get(endpoint, packageId)).toMatchObject({ report, builtAt });
        const answer = { state: 'package', summary: { packageId, verdict: 'verified' } };
        const [{ summary }] = await kept.mark(endpoint, [answer]);
        expect({ mark: summary.sourceMatch ?? null }).toMatchObject({ mark });
      }
    });
  });
});
