import { Fault } from '../../base/errors';
import type { NameRecord } from '../../provenance/name-record';
import type { MvrClient } from '../../services/mvr';
import type { ChainPackage } from '../../services/sui-packages';
import { isSystemPackage } from '../../sui/ids';
import { parseName } from '../../sui/names';
import { claimOf } from '../../verify/checks/claim';
import type { Evidence } from '../../verify/evidence';
import type { Loaders } from '../batch-loaders';
import type { NameIndex } from '../names/name-index';
import type { KnownSoFar } from '../summary';
import { verifyLive, type LiveResult, type VerifyLiveOptions } from './verify-live';

export interface EvidenceOptions extends VerifyLiveOptions {
  network: string;
  mvr: MvrClient;
  loaders: Loaders;
  index: NameIndex;
  lifetimeMs: number;
}

export interface Wanted {
  packageId: string;
  /** Use this name's record and no other. */
  name: string | undefined;
  /** Called when the verdict has to wait for the index of names. */
  onSearch(known: KnownSoFar): void;
}

export type FetchedEvidence =
  ({ kind: 'package'; checkedAt: number } & LiveResult) | { kind: 'object' } | { kind: 'absent' };

/** Anyone can point a testnet name at a package, so the names that are read are capped. */
const MAX_NAMES = 16;

/** From an ID to its evidence and report. Throws a `Fault` where a service keeps us from them. */
export async function fetchEvidence(
  wanted: Wanted,
  options: EvidenceOptions,
): Promise<FetchedEvidence> {
  const { packageId, name } = wanted;
  const { loaders, index, notBefore } = options;
  const system = isSystemPackage(packageId);
  const reverse = system || name ? null : loaders.defaultName(packageId);
  // For what turns out to be no package, the registry's answer does not matter.
  reverse?.catch(() => {});
  const chain = await loaders.chain(packageId);
  if (chain.kind !== 'package') return chain;

  const lineage = chain.lineage.map((entry) => entry.packageId);
  const defaultName = await reverse;
  const under = (names: string[]): Promise<LiveResult> =>
    bestOf(names, defaultName, packageId, chain, options);
  const done = (result: LiveResult, checkedAt = Date.now()): FetchedEvidence => ({
    kind: 'package',
    checkedAt,
    ...result,
  });

  if (system) return done(await under([]));
  if (name) return done(await under([name]));
  const known = await index.known(lineage);
  if (defaultName) return done(await under([defaultName, ...known]));
  if (known.length > 0) {
    index.keepFresh(Date.now() - options.lifetimeMs);
    return done(await under(known));
  }

  wanted.onSearch({ version: chain.version, latestVersion: lineage.length });
  // No later name can better a confirmed one, so only the rest wait for the end of a scan.
  const first = await index.firstFound(lineage, notBefore);
  const early = first.length > 0 ? await under(first) : null;
  if (early?.report.publisher?.status === 'confirmed') return done(early);
  const { names, asOf } = await index.whole(lineage, notBefore);
  if (names.length === 0) return done(await under([]), asOf);
  return done(early && names.length === first.length ? early : await under(names));
}

/** A package can have several names, each with its own record. */
async function bestOf(
  names: string[],
  defaultName: string | null,
  packageId: string,
  { objectBcs, transactionBcs, lineage, version }: ChainPackage,
  options: EvidenceOptions,
): Promise<LiveResult> {
  const { network, mvr } = options;
  const evidenceWith = (registry: NameRecord | null): Evidence => {
    return { evidenceVersion: 1, network, packageId, objectBcs, transactionBcs, lineage, registry };
  };
  if (names.length === 0) return verifyLive(evidenceWith(null), options);

  const results = await Promise.allSettled(
    [...new Set(names)].slice(0, MAX_NAMES).map(async (name) => {
      const record = parseName(name)?.name === name ? await mvr.nameRecord(name, version) : null;
      if (record?.name === name) return verifyLive(evidenceWith(record), options);
      throw new Fault(
        'inconsistent-data',
        `The registry has no record of ${name} at version ${version}. It may be lagging.`,
      );
    }),
  );
  const rank = (result: LiveResult): number => rankOf(result, defaultName);
  const [best] = results
    .flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
    .sort((a, b) => rank(a) - rank(b));
  const fault = results.find((result) => result.status === 'rejected');
  // A record that could not be read might have been the best, unless this one is the owner's choice.
  if (!best || (fault && rank(best) > 1)) throw fault?.reason;
  return fault && rank(best) === 1 ? { ...best, provisional: true } : best;
}

/**
 * Lower is better. The PackageInfo and its default name are the package owner's word; metadata
 * beside a name is only the word of whoever holds that name.
 */
function rankOf({ evidence, report }: LiveResult, defaultName: string | null): number {
  const level = claimOf(evidence)?.level;
  const isDefault = report.name === defaultName && defaultName !== null;
  const doubt = report.publisher?.status === 'confirmed' ? 0 : 0.5;
  if (report.verdict === 'verified' && (isDefault || level === 'package'))
    return (isDefault ? -1 : 0) + doubt;
  if (isDefault) return 1;
  if (report.verdict === 'verified') return 2 + doubt;
  if (level === 'package') return report.verdict === 'unavailable' ? 3 : 4;
  return report.verdict === 'registered' ? 5 : 6;
}
