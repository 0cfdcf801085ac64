import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { randomUUID } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { createRebuildMarks, endpointOf } from '../../src/storage/rebuild-marks';
import { MAINNET, TESTNET } from '../../src/sites/network';
import { blankReport } from '../../src/rebuild/report';
import { fullId } from '../../src/sui/ids';

const HERE = endpointOf(MAINNET);
const [A, B, C] = ['a', 'b', 'c'].map(fullId);
const MARK = { repository: 'https://github.com/a/b', commit: 'c'.repeat(40), origin: 'registry' };

const reproduced = (packageId: string, changes = {}) => ({
  ...blankReport('mainnet', packageId),
  outcome: 'reproduced',
  compiler: { used: '1.71.1', recorded: null },
  source: { ...MARK, ref: null, path: '' },
  ...changes,
});
const FOLDER = {
  source: { origin: 'folder', repository: null, ref: null, commit: null, path: 'a' },
};

async function markOn(kept, packageId: string, { endpoint = HERE, verdict = 'registered' } = {}) {
  const [{ summary }] = await kept.mark(endpoint, [
    { state: 'package', summary: { packageId, verdict } },
  ]);
  expect(summary.verdict).toBe(verdict);
  return summary.sourceMatch;
}

test('a mark outlives the worker, and belongs to one package on one network and node', async () => {
  const name = randomUUID();
  await createRebuildMarks(name).keep(HERE, reproduced(A));
  const kept = createRebuildMarks(name);
  expect(await markOn(kept, A)).toEqual(MARK);
  expect(await markOn(kept, B)).toBeUndefined();
  for (const other of [TESTNET, { ...MAINNET, graphqlUrl: 'https://node.example/graphql' }]) {
    expect(await markOn(kept, A, { endpoint: endpointOf(other) })).toBeUndefined();
    expect(await kept.get(endpointOf(other), A)).toBeNull();
  }
});

test('a failed package shows no mark', async () => {
  const kept = createRebuildMarks(randomUUID());
  await kept.keep(HERE, reproduced(A));
  expect(await markOn(kept, A, { verdict: 'failed' })).toBeUndefined();
});

test.each([FOLDER, { warnings: [{ kind: 'foreign-framework', dependency: 'Sui' }] }])(
  'a folder or a warning gives no mark, and takes none away',
  async (changes) => {
    const kept = createRebuildMarks(randomUUID());
    await kept.keep(HERE, reproduced(A, changes));
    expect((await kept.get(HERE, A))!.report).toEqual(reproduced(A, changes));
    expect(await markOn(kept, A)).toBeUndefined();
    await kept.keep(HERE, reproduced(A));
    await kept.keep(HERE, reproduced(A, changes));
    expect(await markOn(kept, A)).toEqual(MARK);
  },
);

test('a forgotten mark is gone, and so is the oldest once there are too many', async () => {
  const kept = createRebuildMarks(randomUUID(), 2);
  const now = vi.spyOn(Date, 'now');
  for (const [time, id] of [A, B, C].entries()) {
    now.mockReturnValue(time);
    await kept.keep(HERE, reproduced(id));
  }
  now.mockRestore();
  await kept.forget(HERE, C);
  expect(await Promise.all([A, B, C].map((id) => markOn(kept, id)))).toEqual([
    undefined,
    MARK,
    undefined,
  ]);
});

test('a stored mark of version 1 is read, and one of a later version is not', async () => {
  const name = randomUUID();
  await createRebuildMarks(name).preload();
  const database = await openDB(name);
  for (const [index, id] of [A, B].entries()) {
    const key = `["mainnet","35834a8a","https://graphql.mainnet.sui.io/graphql"] ${id}`;
    await database.put('marks', { markVersion: index + 1, key, builtAt: 0, mark: MARK }, key);
  }
  const kept = createRebuildMarks(name);
  expect([await markOn(kept, A), await markOn(kept, B)]).toEqual([MARK, undefined]);
});

test('a mark of the first release comes to say that the chain links other dependencies', async () => {
  const name = randomUUID();
  const linkage = [{ originalId: B, onChain: C, inSource: B, dependency: 'lib' }];
  await createRebuildMarks(name).keep(HERE, reproduced(A, { linkage }));
  const other = { ...MARK, otherDependencies: true };
  expect(await markOn(createRebuildMarks(name), A)).toEqual(other);

  const [database, key] = [await openDB(name), `${HERE} ${A}`];
  await database.put('marks', { markVersion: 1, key, builtAt: 1, mark: MARK }, key);
  database.close();
  expect(await markOn(createRebuildMarks(name), A)).toEqual(other);
});
