import { setAliases } from '../../localnet/chain/accounts';
import { addressOf } from '../../localnet/chain/hashes';
import { fakeBrowser } from '../../support/fake-extension';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { createLookup } from '../../../src/lookup/create-lookup';
import { summaryOf } from '../../../src/lookup/summary';
import { parseTrust } from '../../../src/provenance/sigstore/trust';
import { createHttp } from '../../../src/services/http';
import { updateEntries, watchedEntries } from '../../../src/storage/watch-list/store';
import { startWatch } from '../../../src/worker/watch/start';
import {
  noteSummary,
  readNotedAuthority,
  recheckAll,
  watch,
} from '../../../src/worker/watch/watcher';
import { startLocalnet } from '../../localnet/localnet';
import { launch } from '../../localnet/samples/packages';

let net, lookup;
let published = 0;

const lookupOf = async (network) => {
  if (network !== 'local') throw new Error(`There is no network ${network}.`);
  return lookup;
};
const changes = async () => (await watchedEntries()).flatMap((entry) => entry.changes);
const freshSummary = async (id) => summaryOf((await lookup.check(id, { refresh: true })).report, 0);

async function watchedRelease() {
  const name = `@watched/app-${published++}`;
  const release = await launch(net.world, name, 'A counter.');
  await net.world.attest(release, name);
  await watch(lookupOf, 'local', release.id);
  return { name, release };
}

beforeAll(async () => void (net = await startLocalnet()));
afterAll(() => net.close());
afterEach(() => net.reset());
beforeEach(() => {
  const trust = parseTrust(net.trustedRoot, 'custom');
  lookup = createLookup({
    github: net.github.client(),
    ...{ network: net.network, http: createHttp({ retries: 0 }), store: memoryStore() },
    ...{ trust: { current: async () => trust, refresh: null }, lifetimeMs: 60_000, verifier: '' },
  });
});

test('watching any version starts at the latest, once, with nothing to tell', async () => {
  await watch(lookupOf, 'local', net.samples.longLineage[0].id);
  await watch(lookupOf, 'local', net.samples.longLineage[7].id);
  expect(await watchedEntries()).toMatchObject([
    { packageId: net.samples.longLineage[54].id, version: 55, verified: true, changes: [] },
  ]);
});

test('an account cannot be watched, nor a package while the node is down', async () => {
  await expect(watch(lookupOf, 'local', net.samples.account)).rejects.toMatchObject({
    name: 'InputError',
  });
  net.faults.add('server-error', { service: 'graphql' });
  await expect(watch(lookupOf, 'local', net.samples.verified.id)).rejects.toMatchObject({
    name: 'Fault',
  });
  expect(await watchedEntries()).toEqual([]);
});

test.each([
  ['server-error', 'mvr'],
  ['html', 'mvr'],
  ['offline', 'graphql'],
  ['graphql-errors', 'graphql'],
  ['wrong-chain', 'graphql'],
])('%s at %s is no change, and a real one is told after it', async (kind, service) => {
  const { name } = await watchedRelease();
  const before = await watchedEntries();
  const fault = net.faults.add(kind, { service });
  await recheckAll(lookupOf);
  expect(fault.hits).not.toEqual([]);
  expect(await watchedEntries()).toEqual(before);

  fault.clear();
  net.world.setMetadata(name, { prov_tx: null, prov_jsonl_0: null, prov_params_0: null });
  await recheckAll(lookupOf);
  expect(await changes()).toEqual([{ kind: 'lost-provenance' }]);
});

test('a lookup of the old version leads to the new one and its repository', async () => {
  const { name, release } = await watchedRelease();
  const repository = 'https://github.com/stranger/app';
  await net.world.attest(await net.world.upgrade(release), name, { repository });
  await noteSummary(lookupOf, await freshSummary(release.id));
  expect(await changes()).toEqual([
    { kind: 'upgraded', from: 1, to: 2 },
    { kind: 'other-repository', from: release.snapshot.repository, to: repository },
  ]);
});

test("a verdict under someone else's name for the package is no change", async () => {
  const { release } = await watchedRelease();
  const alias = { name: '@stranger/alias', verdict: 'registered', repository: null };
  await noteSummary(lookupOf, { ...(await freshSummary(release.id)), ...alias });
  expect(await changes()).toEqual([]);
});

test('a package on a removed network stays listed, and does not hold up the rest', async () => {
  const { name, release } = await watchedRelease();
  await updateEntries(([entry]) => [{ ...entry, network: 'removed' }, entry]);
  await net.world.attest(await net.world.upgrade(release), name);
  await recheckAll(lookupOf);
  expect((await watchedEntries()).map(({ version }) => version)).toEqual([1, 2]);
});

test('the alarm runs only while something is watched', async () => {
  const alarms = () => fakeBrowser.alarms.getAll();
  startWatch({ lookup: lookupOf, onSummary: () => {} });
  await watch(lookupOf, 'local', net.samples.verified.id);
  await expect.poll(alarms).toMatchObject([{ periodInMinutes: 60 }]);
  await updateEntries(() => []);
  await expect.poll(alarms).toEqual([]);
});

describe('who can upgrade a watched package', () => {
  const [FIRST, SECOND] = ['first holder', 'second holder'].map(addressOf);
  const at = (id) => ({ kind: 'address', id });

  async function watchedCopy() {
    const release = net.world.copy(net.samples.caps.owned);
    await watch(lookupOf, 'local', release.id);
    return release;
  }

  test('is told once for each new holder, policy and alias, and when the right is given up', async () => {
    const release = await watchedCopy();
    const steps = [
      () => net.world.moveCap(release, { AddressOwner: FIRST }),
      () => setAliases(net.world, FIRST, [FIRST, SECOND]),
      () => net.world.restrictCap(release, 'additive'),
      () => net.world.destroyCap(release),
    ];
    for (const step of steps) {
      step();
      await recheckAll(lookupOf);
      await recheckAll(lookupOf);
    }
    expect(await changes()).toEqual([
      { kind: 'holder', from: at(release.publisher), to: at(FIRST) },
      { kind: 'aliases' },
      { kind: 'policy', from: 'compatible', to: 'additive' },
      { kind: 'holder', from: at(FIRST), to: { kind: 'nobody' } },
    ]);
  });

  test('does not change with a fault, or go back with a lagging node', async () => {
    const release = await watchedCopy();
    const { checkpoint } = net.world.chain;
    net.world.moveCap(release, { AddressOwner: SECOND });
    await readNotedAuthority(lookup, release.id);
    for (const [kind, options] of [
      ['lag', { checkpoint }],
      ['server-error', { operation: 'LiveObject' }],
      ['server-error', { operation: 'AccountObjects' }],
      ['pruned-transaction', { digest: release.transaction }],
    ]) {
      const fault = net.faults.add(kind, options);
      await recheckAll(lookupOf);
      fault.clear();
    }
    await recheckAll(lookupOf);
    expect(await changes()).toEqual([
      { kind: 'holder', from: at(release.publisher), to: at(SECOND) },
    ]);
  });

  test('is no news the first time that it is read for an entry of an earlier release', async () => {
    const release = await watchedCopy();
    await updateEntries((entries) => entries.map((entry) => ({ ...entry, control: undefined })));
    await recheckAll(lookupOf);
    expect(await watchedEntries()).toMatchObject([
      { changes: [], control: { holder: at(release.publisher) } },
    ]);
  });
});
