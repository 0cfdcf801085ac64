import { describe, expect, test } from 'vitest';
import { Fault } from '../../../src/base/errors';
import { diffLines } from '../../../src/cli/facts/diff';
import { versionLines } from '../../../src/cli/facts/versions';
import { readDiff } from '../../../src/lookup/facts/diff';
import { readModules } from '../../../src/lookup/facts/modules';
import { readVersions } from '../../../src/lookup/facts/versions';
import { counterSource } from '../../localnet/build/sources';
import { useLocalnet } from './fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
const { verifiedInHistory: amm1, otherVersion: amm2, verifiedUpgrade: amm3 } = samples;

describe('modules', () => {
  async function signatureOf(id: string, name: string) {
    const { modules, parameterNames } = await readModules(lookup(), id);
    const fun = modules.flatMap(({ functions }) => functions).find((it) => it.name === name);
    return [parameterNames, fun.signature];
  }
  const NAMELESS = 'public fun swap<T0, T1>(&mut Pool<T0, T1>, u64, u64, &mut TxContext): Coin<T1>';

  test('have the names that were claimed for their version', async () => {
    expect(await signatureOf(amm3.id, 'swap')).toEqual([
      'claimed',
      'public fun swap<T0, T1>(pool: &mut Pool<T0, T1>, amount: u64, min_out: u64, ctx: &mut TxContext): Coin<T1>',
    ]);
    expect((await signatureOf(amm3.id, 'sell'))[1]).toBe(
      'public fun sell(u64, ceiling: u64): Side',
    );
  });

  test("of an old version take their names from the registry's history", async () => {
    expect(await signatureOf(amm1.id, 'reset_fee')).toEqual([
      'claimed',
      'entry fun reset_fee<T0, T1>(pool: &mut Pool<T0, T1>)',
    ]);
  });

  test("never borrow another version's names", async () => {
    expect(await signatureOf(amm2.id, 'swap')).toEqual(['none', NAMELESS]);
  });

  test('keep their types when the registry is down', async () => {
    net.faults.add('server-error', { service: 'mvr' });
    expect(await signatureOf(amm3.id, 'swap')).toEqual(['unavailable', NAMELESS]);
  });

  test('do not wait for a registry that never answers', async () => {
    net.faults.add('hold', { service: 'mvr' });
    expect(await signatureOf(amm3.id, 'swap')).toEqual(['unavailable', NAMELESS]);
  });

  test('say so when the names cannot be read', async () => {
    const release = await world.publish(counterSource('garbled'));
    world.register(release, '@facts/garbled', { defaultName: true });
    await world.attest(release, '@facts/garbled');
    world.setMetadata('@facts/garbled', { prov_params_0: 'not Base64' });
    const view = await readModules(lookup(), release.id);
    expect(view.parameterNames).toBe('unreadable');
    expect(view.modules[0].functions).not.toEqual([]);
  });
});

describe('versions', () => {
  const { longLineage } = samples;

  test('are all there, in order and dated, past one page of them', async () => {
    const { versions } = await readVersions(lookup(), longLineage[3].id);
    expect(versions).toEqual(
      longLineage.map(({ id, version, transaction }) => {
        const publishedAt = world.chain.transactions.get(transaction).timestamp;
        return { packageId: id, version, transaction, publishedAt };
      }),
    );
    expect(versions).toHaveLength(55);
  });

  test('lose only their date where the transaction is pruned', async () => {
    net.faults.add('pruned-transaction', { digest: amm1.transaction });
    const view = await readVersions(lookup(), amm2.id);
    const day = (at) => new Date(view.versions[at].publishedAt).toISOString().slice(0, 10);
    expect(versionLines(view, amm2.id, (id) => (id === amm3.id ? 'verified' : null))).toEqual([
      `  v3  ${day(2)}  ${amm3.id}  verified`,
      `> v2  ${day(1)}  ${amm2.id}`,
      `  v1  no date     ${amm1.id}`,
    ]);
  });

  test('of a system package share its ID', async () => {
    const { versions } = await readVersions(lookup(), samples.system.id);
    expect(versions).toMatchObject([{ packageId: samples.system.id, version: 1 }]);
  });

  test.each([
    ['skips a version', (page) => void page.nodes.splice(1, 1)],
    ['has no cursor', (page) => void (page.pageInfo.endCursor = null)],
    ['never ends', (page) => void (page.pageInfo = { hasNextPage: true, endCursor: 'MA==' })],
  ])('are a fault, and never a shorter list, when a page %s', async (_, change) => {
    const edit = (json) => json.data?.packageVersions && change(json.data.packageVersions);
    net.faults.add('edit', { operation: 'VersionDates', edit });
    await expect(readVersions(lookup(), longLineage[0].id)).rejects.toThrow(Fault);
  });

  test('of an object say that it is no package', async () => {
    await expect(readVersions(lookup(), samples.objects.pool)).rejects.toThrow('not a package');
  });
});

describe('what changed', () => {
  test('names the bodies, signatures and functions that differ', async () => {
    expect(diffLines(await readDiff(lookup(), amm1.id, amm2.id))).toEqual([
      'From v1 to v2, modules that differ: 1 of 1',
      '~ module pool',
      '    ~ body of public fun quote<T0, T1>(&Pool<T0, T1>, u64): u64',
      '    + public fun reserves<T0, T1>(&Pool<T0, T1>): (u64, u64)',
      '    - entry fun reset_fee<T0, T1>(&mut Pool<T0, T1>)',
      '    - entry fun set_fee<T0, T1>(&mut Pool<T0, T1>, u16)',
      '    + entry fun set_fee<T0, T1>(&mut Pool<T0, T1>, u16, u16)',
    ]);
  });

  test('shows a new module and a dependency that moved, and the reverse going back', async () => {
    const [old, next] = [samples.oldLibrary, samples.verifiedByGithub];
    const forward = await readDiff(lookup(), amm2.id, amm3.id);
    expect(forward.modules).toMatchObject([{ name: 'order', change: 'added' }]);
    expect(diffLines(forward).at(-1)).toBe(`~ dependency ${old.id} from v1 to v2`);
    expect(await readDiff(lookup(), amm3.id, amm2.id)).toMatchObject({
      modules: [{ name: 'order', change: 'removed' }],
      dependencies: [{ before: { packageId: next.id }, after: { packageId: old.id } }],
    });
  });

  test('refuses a look-alike that is not of the lineage', async () => {
    const copy = readDiff(lookup(), samples.noDefaultName.id, samples.unregistered.id);
    await expect(copy).rejects.toThrow('not versions of one package');
  });

  test('does not claim that two versions of a system package are the same', async () => {
    const { id } = samples.system;
    await expect(readDiff(lookup(), id, id)).rejects.toThrow('cannot be compared');
  });
});
