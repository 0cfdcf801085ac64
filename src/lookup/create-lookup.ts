import { InputError } from '../base/errors';
import { RECHECK_MS } from '../base/limits';
import { singleFlight } from '../base/single-flight';
import type { Github } from '../services/github/client';
import { createGraphqlClient, fetchChainId } from '../services/graphql';
import type { Http } from '../services/http';
import { createMvrClient } from '../services/mvr';
import { fetchRecentLinks } from '../services/recent-links';
import { MAINNET, type Network } from '../sites/network';
import { isSystemPackage } from '../sui/ids';
import { checkedPackage, type CheckedPackage } from '../verify/code-proof';
import type { Evidence } from '../verify/evidence';
import type { Dependency } from '../verify/report';
import { createLoaders } from './batch-loaders';
import type { Store } from './cache/store';
import { checksum } from './cache/typed-store';
import { createHistory } from './evidence/earlier-claims';
import { createRepositoryCache } from './evidence/repository-cache';
import { verifyLive, type TrustSource } from './evidence/verify-live';
import type { Checked, CheckOptions, Lookup } from './lookup';
import { createNameIndex } from './names/name-index';
import { createNameTargets } from './names/name-targets';
import { summaryOf, type Summary } from './summary';
import { createPolledVerdicts } from './verdicts/polled-verdicts';
import { createVerdictCache } from './verdicts/verdict-cache';

export interface LookupOptions {
  network: Network;
  http: Http;
  /** Asked only about packages whose signature holds. */
  github: Github;
  store: Store;
  /** Keeps the index of names where `store` does not last. It is brought up to date before use. */
  indexStore?: Store;
  trust: TrustSource;
  lifetimeMs: number;
  /** Changes whenever the code that judges evidence does, which empties the cache. */
  verifier: string;
  onSummary?: (summary: Summary) => void;
}

export function createLookup(options: LookupOptions): Lookup {
  const { network, http, store, trust, lifetimeMs, verifier, onSummary } = options;
  const graphql = createGraphqlClient(http, network);
  const mvr = createMvrClient(http, network.mvrUrl);
  const scope = checksum(
    JSON.stringify([verifier, network.name, network.graphqlUrl, network.mvrUrl, network.chainId]),
  );
  const loaders = createLoaders(graphql, mvr);
  const names = createNameTargets(loaders, store, scope, lifetimeMs);
  const index = createNameIndex({
    mvr,
    scope,
    store: options.indexStore ?? store,
    checkSaved: options.indexStore !== undefined,
    recentLinks:
      network.chainId === MAINNET.chainId ? (since) => fetchRecentLinks(graphql, since) : null,
  });
  const chainIds = singleFlight<string>(lifetimeMs);
  const judging = {
    graphql,
    trust,
    history: createHistory(graphql),
    repositories: createRepositoryCache(options.github, store, checksum(verifier)),
    chainId: async () => network.chainId ?? chainIds('', () => fetchChainId(graphql)),
  };
  const checks = createVerdictCache({
    ...judging,
    mvr,
    loaders,
    store,
    scope,
    lifetimeMs,
    network: network.name,
    index,
    onReport: (report, checkedAt) => onSummary?.(summaryOf(report, checkedAt)),
  });
  const storedPackages = singleFlight<CheckedPackage>(10_000);

  function notPackage(id: string, kind: 'object' | 'absent'): InputError {
    if (kind === 'object') return new InputError(`${id} is an object, not a package.`);
    return new InputError(
      `There is no package ${id} on ${network.name}. It may be an account, or on another network.`,
    );
  }

  async function check(id: string, wanted: CheckOptions = {}): Promise<Checked> {
    const [cached] = await checks.cached([id], wanted.name);
    const old = cached?.kind === 'package' ? { ...cached, stale: !checks.isFresh(cached) } : null;
    if (old && !wanted.refresh) return old;
    const finding = await checks.live(id, wanted);
    if (finding.kind !== 'package') throw notPackage(id, finding.kind);
    if (finding.fault && old) return { ...old, refreshFault: finding.fault.message };
    return { report: finding.report, checkedAt: finding.checkedAt, stale: false };
  }

  async function evidence(id: string, wanted: CheckOptions = {}): Promise<Evidence> {
    const cached = wanted.refresh ? undefined : await checks.cachedEvidence(id, wanted.name);
    if (cached) return cached;
    const finding = await checks.live(id, wanted);
    if (finding.kind !== 'package') throw notPackage(id, finding.kind);
    if (!finding.evidence) throw finding.fault;
    return finding.evidence;
  }

  function movePackage(id: string): Promise<CheckedPackage> {
    return storedPackages(id, async () => {
      // Only a system package changes under its ID.
      const cached = isSystemPackage(id) ? undefined : await checks.cachedEvidence(id);
      const record = cached ?? (await loaders.chain(id));
      if (!('objectBcs' in record)) throw notPackage(id, record.kind);
      const { objectBcs, transactionBcs, lineage } = record;
      const chain = { objectBcs, transactionBcs, lineage, registry: null };
      return checkedPackage({ evidenceVersion: 1, network: network.name, packageId: id, ...chain });
    });
  }

  async function dependencies(id: string): Promise<Dependency[]> {
    const { linkage } = await movePackage(id);
    return Promise.all(
      linkage.map(async (row): Promise<Dependency> => {
        if (isSystemPackage(row.packageId))
          return { ...row, name: null, verdict: 'system', reason: null };
        const [old] = await checks.cached([row.packageId]);
        const live = old && checks.isFresh(old) ? null : await checks.live(row.packageId);
        // An old verdict that cannot be refreshed can still warn, but it vouches for nothing.
        const hadFailed = old?.kind === 'package' && old.report.verdict === 'failed';
        const finding = live && !(live.fault && hadFailed) ? live : old;
        if (finding?.kind !== 'package') {
          return { ...row, name: null, verdict: 'unavailable', reason: 'inconsistent-data' };
        }
        const { name, verdict, reason, publisher } = finding.report;
        return { ...row, name, verdict, reason, ...(publisher && { publisher: publisher.status }) };
      }),
    );
  }

  async function resolveName(name: string): Promise<string> {
    // Never from the cache: an upgrade moves a name, and a call by name reaches today's package.
    const { packageId } = await names.live(name);
    if (packageId) return packageId;
    throw new InputError(`The Move Registry has no ${name} on ${network.name}.`);
  }

  return {
    network,
    graphql,
    mvr,
    check,
    evidence,
    judge: (given) => verifyLive(given, { ...judging, notBefore: Date.now() - RECHECK_MS }),
    movePackage,
    dependencies,
    resolveName,
    kind: async (id) => {
      const [cached] = isSystemPackage(id)
        ? [{ kind: 'package' } as const]
        : await checks.cached([id]);
      return cached && cached.kind !== 'absent' ? cached.kind : loaders.kind(id);
    },
    answers: createPolledVerdicts({ network, checks, names, loaders }),
  };
}
