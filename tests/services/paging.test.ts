import { describe, expect, test } from 'vitest';
import { readAuthority } from '../../src/lookup/authority/read-authority';
import { readVersions } from '../../src/lookup/facts/versions';
import { readTemplates } from '../../src/lookup/objects/read-display';
import { connection, itemsOf } from '../../src/services/paging';
import { fetchRecentLinks } from '../../src/services/recent-links';
import { counterSource } from '../localnet/build/sources';
import { useLocalnet } from '../lookup/facts/fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
const { mainnet } = net.worlds;
mainnet.register(await mainnet.publish(counterSource()), '@paged/app');

describe('short and empty pages change no answer about', () => {
  const reportOf = async ({ id }) => (await lookup().check(id)).report;
  const ticket = `${samples.noDefaultName.id}::lantern::Ticket`;
  world.setDisplay(ticket, { name: 'first' }, 1);

  const recentLinks = () => fetchRecentLinks(lookup('mainnet').graphql);

  test.for([
    ['a lineage', 'Lineage', () => reportOf(samples.longLineage[54]), { verdict: 'verified' }],
    ['dates', 'VersionDates', () => readVersions(lookup(), samples.verifiedUpgrade.id), {}],
    ['history', 'ObjectHistory', () => reportOf(samples.verifiedInHistory), { fromHistory: true }],
    ['the names', 'names', () => reportOf(samples.noDefaultName), { verdict: 'verified' }],
    [
      'a cap',
      'CapChanges',
      () => readAuthority(lookup(), samples.caps.frozen.id),
      { immutable: true },
    ],
    [
      "a cap's fate",
      'CapFate',
      () => readAuthority(lookup(), samples.caps.destroyed.id),
      { immutable: true },
    ],
    ['a Display', 'DisplayTemplates', () => readTemplates(lookup(), ticket), { version: 1 }],
    [
      'the newest names',
      'RegistryChanges',
      async () => (await recentLinks()).links[0],
      { name: '@paged/app' },
    ],
  ])('%s', async ([, operation, read, expected]) => {
    const usual = await read();
    expect(usual).toMatchObject(expected);
    const fault = net.faults.add('short-pages', { size: 2 });
    expect(await read()).toEqual(usual);
    expect(fault.hits.filter((hit) => hit.operation === operation).length).toBeGreaterThan(1);
  });
});

describe('a list', () => {
  const empty = (endCursor) => ({ nodes: [], pageInfo: { hasNextPage: true, endCursor } });

  test.for([
    ['of empty pages without end', (cursor) => empty(`${cursor}+`), /over 10 pages/, 10],
    ['that goes round', (cursor) => empty(cursor === 'a' ? 'b' : 'a'), /does not end/, 3],
    ['with more to come and no cursor', () => empty(null), /breaks off/, 1],
    ['that is gone halfway', (cursor) => (cursor ? null : empty('a')), /breaks off/, 2],
  ])('%s is a fault, after few requests', async ([, pageAt, cause, requests]) => {
    let count = 0;
    const listing = connection('things', 10, async (cursor) => (count++, pageAt(cursor)));
    await expect(itemsOf(listing)).rejects.toMatchObject({
      name: 'Fault',
      message: expect.stringMatching(cause),
    });
    expect(count).toBe(requests);
  });
});
