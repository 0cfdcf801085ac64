import { fetchInputObjects } from '../../services/input-objects';
import { fetchKinds } from '../../services/sui-objects';
import { fetchPackages } from '../../services/sui-packages';
import { fetchTransaction } from '../facts/executed-transaction';
import { readVersions } from '../facts/versions';
import type { Lookup } from '../lookup';
import { fails, holds, note, skipped } from './finding';
import type { Examination, Probe, Published, Sample } from './probe';

export const NO_SAMPLE = skipped('There is no package with a transaction to try it on.');

const packagesProbe: Probe = {
  id: 'packages',
  title: 'Sample packages',
  after: ['node'],
  async run(examination) {
    const { lookup, known } = examination;
    const named = await namedPackages(examination);
    const ids = [...new Set([...named.keys(), ...known])];
    if (ids.length === 0) return NO_SAMPLE;
    await fetchKinds(lookup.graphql, ids);
    const records = await Promise.all(fetchPackages(lookup.graphql, ids).values());
    examination.samples = records.flatMap((record, at) => {
      const packageId = ids[at] ?? '';
      const name = named.get(packageId) ?? null;
      return record.kind === 'package' ? { ...record, packageId, name } : [];
    });
    const missing = ids.filter((_, at) => records[at]?.kind !== 'package');
    if (missing.length > 0) return fails(`It lacks ${missing.join(', ')}. It may be lagging.`);
    const behind = examination.samples.find((it) => it.name && it.version < it.lineage.length);
    if (behind) return fails(`The registry lacks the newest version of ${behind.name}.`);
    return holds(`${ids.length} found`);
  },
};

const oldTransactionsProbe: Probe = {
  id: 'old-transactions',
  title: 'Old transactions',
  after: ['packages'],
  async run(examination) {
    const { lookup, samples } = examination;
    const kept = samples.filter(({ transactionBcs }) => transactionBcs !== null);
    const published = await Promise.all(kept.map((sample) => publishedAs(lookup, sample)));
    const found = published.filter((it) => it !== null).sort((a, b) => a.time - b.time);
    examination.published = found.findLast(({ name }) => name) ?? found.at(-1) ?? null;
    if (samples.length === 0) return NO_SAMPLE;
    const oldest = found[0]?.time ? `, the oldest of ${day(found[0].time)}` : '';
    const count = `The node has ${found.length} of ${samples.length}${oldest}.`;
    if (found.length === samples.length) return holds(count);
    return note(`${count} Without its transaction, a package cannot be verified.`);
  },
};

const oldObjectsProbe: Probe = {
  id: 'old-objects',
  title: 'Old versions of objects',
  after: ['old-transactions'],
  async run({ lookup, published }) {
    const coins = published?.transaction.gas.payment?.slice(0, 1) ?? [];
    if (coins.length === 0) return NO_SAMPLE;
    const { found, fault } = await fetchInputObjects(lookup.graphql, coins);
    if (fault) return fails(fault.message);
    if (Object.keys(found).length > 0) return holds();
    return note("It lacks a sample's gas coin, so it may lack older versions' provenance.");
  },
};

const verdictsProbe: Probe = {
  id: 'verdicts',
  title: "The samples' verdicts",
  after: ['old-transactions', 'resolution'],
  async run({ lookup, samples }) {
    const named = samples.filter(({ name, transactionBcs }) => name && transactionBcs);
    if (named.length === 0) return NO_SAMPLE;
    const reports = await Promise.all(
      named.map(async ({ packageId, name }) => {
        await readVersions(lookup, packageId);
        return (await lookup.check(packageId, { name: name ?? undefined })).report;
      }),
    );
    const unread = reports.find(
      ({ verdict, code }) => verdict === 'unavailable' || code?.status === 'refuted',
    );
    if (unread) return fails(`${unread.name}: ${unread.detail}`);
    return holds(`They are ${reports.map(({ verdict }) => verdict).join(', ')}.`);
  },
};

export const SAMPLE_PROBES = [packagesProbe, oldTransactionsProbe, oldObjectsProbe, verdictsProbe];

/** The newest version of each sample name, by its ID. */
async function namedPackages({ lookup, names }: Examination): Promise<Map<string, string>> {
  const records = await Promise.all(names.map((name) => lookup.mvr.nameRecord(name, null)));
  return new Map(records.flatMap((it) => (it ? [[it.package_address, it.name]] : [])));
}

async function publishedAs(
  lookup: Lookup,
  sample: Sample,
): Promise<(Published & { time: number }) | null> {
  const digest = sample.lineage[sample.version - 1]?.transaction;
  const record = digest ? await fetchTransaction(lookup, digest) : null;
  const sender = record?.transaction.sender;
  if (!digest || !sender) return null;
  const transaction = { ...record.transaction, sender };
  return { ...sample, digest, transaction, time: record.executedAt ?? 0 };
}

const day = (time: number): string => new Date(time).toISOString().slice(0, 10);
