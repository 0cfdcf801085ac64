import { expect, onTestFinished, test, vi } from 'vitest';
import { checkPackage } from '../../src/cli/check-package';
import { publishVersions } from '../support/long-lineage';
import { useLookups } from './live';

const { net, start } = useLookups();

/** What Sui's public hosts allow in the time that the command line has. */
const PUBLIC_ALLOWANCE = 100;

/** Each is asked once, however many versions there are. */
const ABOUT_HOLDER = ['SentSignatures', 'AccountObjects', 'SuinsNames'];

const toNode = () => net.requests().filter(({ service }) => service === 'graphql');

async function check(packageId: string) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  await checkPackage(start(), { network: 'local', packageId }, { json: true }, null, []);
  return JSON.parse(write.mock.lastCall[0]);
}

test.for([5, 55, 150, 550])(
  'check of %i versions gives each its verdict, in requests that grow with their number',
  { timeout: 180_000 },
  async (count) => {
    const releases = await publishVersions(net.world, count, 3);
    const { verdict, versions, problems } = await check(releases.at(-1).id);
    expect([verdict, problems]).toEqual(['verified', {}]);
    expect(versions).toEqual(
      releases.map(({ id, version, transaction }) => ({
        packageId: id,
        version,
        transaction,
        publishedAt: net.world.chain.transactions.get(transaction).timestamp,
        verdict: version > count - 3 ? 'verified' : 'registered',
        reason: version > count - 3 ? null : 'other-version',
        ...(version > count - 3 && { publisher: 'confirmed' }),
      })),
    );
    const ofHolder = toNode().filter(({ operation }) => ABOUT_HOLDER.includes(operation));
    expect(ofHolder).toHaveLength(ABOUT_HOLDER.length);
    expect(toNode().length - ofHolder.length).toBeLessThanOrEqual(10 + count / 10);
    expect(toNode().length).toBeLessThanOrEqual(PUBLIC_ALLOWANCE);
    // The registry gives one version's record at a time.
    expect(net.requests().length - toNode().length).toBeLessThanOrEqual(count + 5);
  },
);

test('versions that are asked about together read the rest of their lineage once', async () => {
  const [lookup, { longLineage }] = [start(), net.samples];
  await Promise.all(longLineage.map(({ id }) => lookup.movePackage(id)));
  expect(toNode().filter(({ operation }) => operation === 'Lineage')).toHaveLength(1);
});

test('a lineage that was just read still shows the next upgrade', async () => {
  const [lookup, releases] = [start(), await publishVersions(net.world, 8)];
  const latestVersion = async () =>
    (await lookup.check(releases[0].id, { refresh: true })).report.latestVersion;
  expect(await latestVersion()).toBe(8);
  await net.world.upgrade(releases.at(-1));
  expect(await latestVersion()).toBe(9);
});

test('a list of versions that a fault left without digests is read again', async () => {
  const [lookup, { id }] = [start(), net.samples.longLineage[54]];
  const fault = net.faults.add('partial', { fields: ['previousTransaction'] });
  await lookup.movePackage(id);
  fault.clear();
  const { lineage } = await lookup.evidence(id);
  expect(lineage.filter(({ transaction }) => transaction)).toHaveLength(55);
});
