import { expect, onTestFinished, test } from 'vitest';
import { fetchPackages } from '../../../src/services/sui-packages';
import { LIMITS } from '../../localnet/graphql/limits';
import { useLookups } from '../live';

const { net, start, operations } = useLookups();

async function kindsOf(count) {
  const ids = (await net.world.addNames(count)).map(({ id }) => id);
  const records = await Promise.all(fetchPackages(start().graphql, ids).values());
  return new Set(records.map(({ kind }) => kind));
}

test('twenty-one packages are read in one request', async () => {
  expect(await kindsOf(21)).toEqual(new Set(['package']));
  expect(operations()).toEqual(['Packages']);
});

test('a node that allows five paginated fields is asked again in fives', async () => {
  const usual = LIMITS.maxRichQueries;
  LIMITS.maxRichQueries = 5;
  onTestFinished(() => void (LIMITS.maxRichQueries = usual));
  expect(await kindsOf(20)).toEqual(new Set(['package']));
  expect(operations()).toHaveLength(5);
});
