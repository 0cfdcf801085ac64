import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseEvidenceFile } from '../../src/explain/evidence';
import { memoryStore } from '../../src/lookup/cache/store';
import { suggestNames } from '../../src/lookup/query/suggest-names';
import { pinnedTrust } from '../../src/provenance/sigstore/pinned-root';
import { parseTrust } from '../../src/provenance/sigstore/trust';
import { fullId } from '../../src/sui/ids';
import { evidenceText } from '../../src/verify/evidence';
import { examine } from '../../src/verify/verify';
import { settled, useLookups, verdictOf, words } from './live';

const { net, start, release, operations } = useLookups();
afterEach(() => vi.useRealTimers());

const anHourLater = () =>
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_601_000, shouldAdvanceTime: true });

describe('a lookup', () => {
  test('gives every sample its verdict, and evidence that gives the same offline', async () => {
    const lookup = start();
    const trust = parseTrust(net.trustedRoot, 'custom');
    for (const [key, sample] of Object.entries(net.samples.packages)) {
      const { report } = await lookup.check(sample.id);
      expect([key, words(report), report.name]).toEqual([key, words(sample), sample.name]);
      const saved = parseEvidenceFile(evidenceText(await lookup.evidence(sample.id)));
      expect((await examine(saved, trust)).report).toEqual(report);
      expect([key, report.publisher?.status ?? null]).toEqual([
        key,
        sample.publisherStatus ?? null,
      ]);
    }
  });

  test('tells packages from objects, accounts and unknown names', async () => {
    const { verified, objects, account } = net.samples;
    const answers = await settled(start(), [
      verified.id,
      objects.pool,
      account,
      verified.name,
      '@no/such',
    ]);
    expect(answers.map(({ state }) => state)).toEqual([
      'package',
      'not-package',
      'not-package',
      'package',
      'not-package',
    ]);
    await expect(start().check(objects.pool)).rejects.toThrow(/is an object, not a package/);
    await expect(start().check(account)).rejects.toThrow(/no package .* on local/);
  });

  test('by name gives the latest version, or the one asked for', async () => {
    const { verifiedUpgrade, otherVersion } = net.samples;
    expect(await start().resolveName(verifiedUpgrade.name)).toBe(verifiedUpgrade.id);
    expect(await start().resolveName(`${otherVersion.name}/2`)).toBe(otherVersion.id);
    await expect(start().resolveName(`${otherVersion.name}/99`)).rejects.toThrow(
      /has no .*\/99 on local/,
    );
  });

  test('reads a lineage of more than one page', async () => {
    const { report } = await start().check(net.samples.longLineage[0].id);
    expect(report).toMatchObject({ version: 1, latestVersion: 55 });
  });

  test('gives each row of the linkage table its name and verdict', async () => {
    const { withDependencies, failed } = net.samples;
    const lookup = start();
    const rows = await lookup.dependencies(withDependencies.id);
    expect(rows).toHaveLength((await lookup.movePackage(withDependencies.id)).linkage.length);
    expect(rows).toContainEqual(expect.objectContaining({ name: failed.name, verdict: 'failed' }));
    expect(rows.every((row) => row.verdict !== null)).toBe(true);
  });

  test('of a system package asks nobody', async () => {
    expect((await start().answers([fullId('2')], false))[0].summary.verdict).toBe('system');
    expect(operations()).toEqual([]);
  });

  test('suggests names, and never sends an ID or a phrase to do so', async () => {
    const { name, id } = net.samples.verified;
    expect(await suggestNames(start(), name.slice(1, -1).toUpperCase())).toContainEqual(
      expect.objectContaining({ name }),
    );
    net.reset();
    for (const text of [id, 'wolf tide lamp orbit', 'suiscan.xyz/mainnet']) {
      expect(await suggestNames(start(), text)).toEqual([]);
    }
    expect(operations()).toEqual([]);
  });
});

describe('requests', () => {
  test('for 200 addresses with 20 named packages are at most 30, and none on a revisit', async () => {
    const named = await net.world.addNames(20);
    const store = memoryStore();
    await start({ store }).check(net.samples.unregistered.id);
    net.reset();
    const ids = Array.from({ length: 200 }, (_, n) =>
      n % 10 ? fullId((0xa000 + n).toString(16)) : named[n / 10].id,
    );

    const answers = await settled(start({ store }), ids);
    expect(answers.flatMap(({ summary }) => summary?.name ?? [])).toEqual(
      named.map(({ name }) => name),
    );
    expect(operations().length).toBeLessThan(29);
    net.reset();
    expect(await start({ store }).answers(ids, false)).toEqual(answers);
    expect(operations()).toEqual([]);
  });

  test('are shared between tabs that ask at once', async () => {
    const [lookup, { id }] = [start(), net.samples.verified];
    await Promise.all([settled(lookup, [id]), settled(lookup, [id])]);
    expect(operations().sort()).toEqual([
      'Classify',
      'Packages',
      'names/*',
      'reverse-resolution/bulk',
    ]);
  });
});

describe('the cache', () => {
  test('shows an old answer with its age, and refreshes it behind', async () => {
    const [store, { id, name, ...published }] = [
      memoryStore(),
      await release({ defaultName: true, attest: null }),
    ];
    const first = await start({ store }).check(id);
    await net.world.attest(published, name);
    anHourLater();

    const lookup = start({ store });
    expect(await lookup.check(id)).toMatchObject({ stale: true, checkedAt: first.checkedAt });
    expect((await lookup.answers([id], false))[0]).toMatchObject({
      refreshing: true,
      summary: { verdict: 'registered' },
    });
    expect((await settled(lookup, [id]))[0].summary.verdict).toBe('verified');
  });

  test('keeps an old answer, and says why, when it cannot be refreshed', async () => {
    const [store, { id }] = [memoryStore(), net.samples.verified];
    const { checkedAt } = await start({ store }).check(id);
    anHourLater();
    net.faults.add('offline');
    expect((await settled(start({ store }), [id]))[0].summary).toMatchObject({
      verdict: 'verified',
      checkedAt,
    });
    expect(await start({ store }).check(id, { refresh: true })).toMatchObject({
      checkedAt,
      refreshFault: expect.stringMatching(/could not be reached/),
    });
  });

  test('does not resolve a name while the registry cannot', async () => {
    const [lookup, { name }] = [start(), net.samples.verified];
    await lookup.resolveName(name);
    net.faults.add('server-error', { service: 'mvr' });
    await expect(lookup.resolveName(name)).rejects.toMatchObject({ reason: 'network' });
  });

  test('vouches for no dependency that cannot be refreshed, and still warns of one', async () => {
    const [store, { withDependencies, failed, verifiedUpgrade }] = [memoryStore(), net.samples];
    await start({ store }).dependencies(withDependencies.id);
    anHourLater();
    net.faults.add('server-error', { service: 'mvr' });
    const rows = await start({ store }).dependencies(withDependencies.id);
    expect(Object.fromEntries(rows.map((row) => [row.packageId, row.verdict]))).toMatchObject({
      [verifiedUpgrade.id]: 'unavailable',
      [failed.id]: 'failed',
    });
  });

  test('does not outlive a change of endpoint, root or verifier', async () => {
    const [store, { id }] = [memoryStore(), net.samples.verified];
    await start({ store }).check(id);
    const trust = { current: async () => pinnedTrust(), refresh: null };
    expect(await verdictOf(start({ store, trust }), id)).toBe('failed signature');

    net.faults.add('offline');
    const moved = (key) => ({ network: { ...net.network, [key]: `${net.network[key]}/` } });
    for (const change of [{ verifier: 'next' }, moved('graphqlUrl'), moved('mvrUrl')]) {
      expect(await verdictOf(start({ store, ...change }), id)).toBe('unavailable network');
    }
    expect(await verdictOf(start({ store }), id)).toBe('verified');
  });
});

describe('a package with several names', () => {
  test('is judged by the one whose provenance holds, unless a person asks for another', async () => {
    const signed = await release();
    net.world.register(signed, '@aaa/alias');
    expect((await start().check(signed.id)).report).toMatchObject({
      verdict: 'verified',
      name: signed.name,
    });
    expect(await verdictOf(start(), signed.id, { name: '@aaa/alias' })).toBe(
      'registered no-provenance',
    );
  });

  test('is not turned red by a claim written beside another of them', async () => {
    const plain = await release({ attest: null });
    net.world.register(plain, '@aaa/smear', {
      metadata: { tx_digest: plain.transaction, provenance_0: '!' },
    });
    expect((await start().check(plain.id)).report).toMatchObject({
      verdict: 'registered',
      name: plain.name,
    });
  });
});
