import { Fault } from '../../base/errors';
import { ABSENT_MS, RECHECK_MS } from '../../base/limits';
import { singleFlight } from '../../base/single-flight';
import { isSystemPackage } from '../../sui/ids';
import { SYSTEM } from '../../verify/checks/claim';
import type { Evidence } from '../../verify/evidence';
import { unavailable } from '../../verify/outcome';
import type { Report } from '../../verify/report';
import { stoppedReport } from '../../verify/run';
import type { Store } from '../cache/store';
import { typedStore, type TypedStore } from '../cache/typed-store';
import {
  fetchEvidence,
  type FetchedEvidence,
  type EvidenceOptions,
} from '../evidence/fetch-evidence';
import type { CheckOptions } from '../lookup';
import { createSearches, type Searches } from './searches';

/** What a lookup of an ID came to. */
export type Finding = PackageFinding | { kind: 'object' | 'absent'; checkedAt: number };

export interface PackageFinding {
  kind: 'package';
  report: Report;
  checkedAt: number;
  /** It may well be otherwise in a moment. */
  unsettled?: boolean;
}

/** A finding straight from the services. `fault` is why there is no evidence. */
export type LiveFinding = Finding & { evidence?: Evidence; fault?: Fault };

export interface VerdictCacheOptions extends Omit<EvidenceOptions, 'notBefore'> {
  store: Store;
  /** Names the endpoints and the verifier. The root is added to it here. */
  scope: string;
  onReport(report: Report, checkedAt: number): void;
}

/** Findings, kept in the cache and shared between those who ask at the same time. */
export interface VerdictCache {
  cached(ids: string[], name?: string): Promise<(Finding | undefined)[]>;
  cachedEvidence(id: string, name?: string): Promise<Evidence | undefined>;
  isFresh(finding: Finding): boolean;
  live(id: string, options?: CheckOptions): Promise<LiveFinding>;
  keepOther(id: string, kind: 'object' | 'absent'): Promise<Finding>;
  /** Tells what is known of a package whose lookup waits for the index. Gives a way to stop. */
  onSearch: Searches['listen'];
}

const MINUTE = 60_000;

/** Past its lifetime an answer is still shown, with its age, while it is refreshed. Not for ever. */
const OLDEST_MS = 7 * 24 * 60 * MINUTE;

function longestLife(finding: Finding): number {
  if (finding.kind !== 'package') return ABSENT_MS;
  return finding.unsettled ? RECHECK_MS : Infinity;
}

export function createVerdictCache(options: VerdictCacheOptions): VerdictCache {
  const { store, scope, lifetimeMs, trust, network } = options;
  const flights = singleFlight<LiveFinding>();
  const searches = createSearches();
  const keyOf = (id: string, name?: string): string => (name ? `${id}/${name}` : id);

  async function entries<Value>(kind: string): Promise<TypedStore<Value>> {
    return typedStore(store, `${scope}/${(await trust.current()).fingerprint}/${kind}`);
  }

  async function keep(key: string, fetched: FetchedEvidence): Promise<LiveFinding> {
    if (fetched.kind !== 'package') return keepOther(key, fetched.kind);
    const { kind, report, checkedAt, evidence, provisional } = fetched;
    const lasting = report.verdict !== 'unavailable' || report.reason === 'unsupported';
    const unsettled = report.verdict === 'failed' || Boolean(evidence.signingRepository?.problem);
    const finding = { kind, report, checkedAt, unsettled };
    if (lasting && !provisional) {
      const [findings, files] = await Promise.all([
        entries<Finding>('report'),
        entries<Evidence>('evidence'),
      ]);
      await Promise.all([findings.put(key, finding), files.put(key, evidence)]);
      options.onReport(report, checkedAt);
    }
    return { ...finding, evidence };
  }

  async function keepOther(key: string, kind: 'object' | 'absent'): Promise<Finding> {
    const finding = { kind, checkedAt: Date.now() };
    await (await entries<Finding>('report')).put(key, finding);
    return finding;
  }

  async function run(packageId: string, { name, refresh }: CheckOptions): Promise<LiveFinding> {
    const key = keyOf(packageId, name);
    try {
      const notBefore = Date.now() - (refresh ? 0 : lifetimeMs);
      const fetched = await searches.during(packageId, (onSearch) =>
        fetchEvidence({ packageId, name, onSearch }, { ...options, notBefore }),
      );
      // A package is never deleted, so a node that lacks a known one is behind.
      if (
        fetched.kind !== 'package' &&
        (name || (await cached([packageId]))[0]?.kind === 'package')
      ) {
        throw new Fault(
          'inconsistent-data',
          'The Sui node does not have this package. It may be lagging.',
        );
      }
      return await keep(key, fetched);
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      const stop = isSystemPackage(packageId) ? SYSTEM : unavailable(fault.reason, fault.message);
      const report = stoppedReport({ network, packageId }, await trust.current(), stop);
      return { kind: 'package', report, checkedAt: Date.now(), fault };
    }
  }

  async function cached(ids: string[], name?: string): Promise<(Finding | undefined)[]> {
    const findings = await (
      await entries<Finding>('report')
    ).getMany(ids.map((id) => keyOf(id, name)));
    const tooOld = ({ checkedAt }: Finding): boolean =>
      Date.now() - checkedAt > Math.max(OLDEST_MS, lifetimeMs);
    return findings.map((finding) =>
      finding?.kind === 'package' && tooOld(finding) ? undefined : finding,
    );
  }

  return {
    cached,
    keepOther,
    onSearch: searches.listen,
    cachedEvidence: async (id, name) => (await entries<Evidence>('evidence')).get(keyOf(id, name)),
    isFresh(finding) {
      if (finding.kind === 'object') return true;
      const age = Date.now() - finding.checkedAt;
      return age >= 0 && age < Math.min(lifetimeMs, longestLife(finding));
    },
    live: (id, wanted = {}) =>
      flights(`${keyOf(id, wanted.name)}/${!!wanted.refresh}`, () => run(id, wanted)),
  };
}
