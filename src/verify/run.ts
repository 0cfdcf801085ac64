import type { NameRecord } from '../provenance/name-record';
import type { Trust } from '../provenance/sigstore/trust';
import { isSystemPackage } from '../sui/ids';
import type { Linkage, MovePackage } from '../sui/package';
import type { Signed, SignatureStop } from './checks/signature';
import type { Evidence } from './evidence';
import { idOfVersion } from './lineage';
import { checkResult, isStop, unavailable, type Held, type Outcome, type Stop } from './outcome';
import {
  CHECK_IDS,
  type CheckId,
  type Dependency,
  type Listing,
  type Report,
  worstFirst,
} from './report';

/** The outcomes of the checks that ran, for one bundle. */
export interface Run extends Partial<Record<CheckId, Outcome<unknown>>> {
  record?: Outcome<MovePackage>;
  signature?: Held<Signed> | SignatureStop;
}

/** What keeps a run from `verified`: the worst of its stops. Null only when every check ran and held. */
export function stopOf(run: Run): Stop | null {
  const stops = CHECK_IDS.flatMap((id) => run[id] ?? []).filter(isStop);
  const [worst] = stops.sort((a, b) => worstFirst(a.verdict, b.verdict));
  const skipped = CHECK_IDS.find((id) => !run[id]);
  if (worst || !skipped) return worst ?? null;
  return unavailable('inconsistent-data', `The ${skipped} check did not run.`);
}

/**
 * One bundle that passes is enough. One that could not be judged might be that bundle, so it
 * outranks one that failed. Among equals, the one that came furthest says the most.
 */
export function decisive(runs: Run[]): Run {
  const score = (run: Run): number => {
    const stop = stopOf(run);
    if (!stop) return Number.MAX_SAFE_INTEGER;
    return (stop.verdict === 'unavailable' ? CHECK_IDS.length : 0) + Object.keys(run).length;
  };
  return runs.reduce((best, run) => (score(run) > score(best) ? run : best));
}

export function reportOf(evidence: Evidence, trust: Trust, run: Run): Report {
  const { record, signature } = run;
  const stop = stopOf(run);
  const report = bareReport(
    evidence,
    trust,
    stop ?? { verdict: 'verified', reason: null, detail: null },
    run,
  );
  // Whatever came with a record that does not hold may be about another package.
  if (!record || isStop(record)) return report;
  const { version, id, linkage } = record.value;
  const { registry, lineage, history } = evidence;
  return {
    ...report,
    version,
    name: registry?.name ?? null,
    originalId: version === 1 || isSystemPackage(id) ? id : idOfVersion(lineage, 1),
    latestVersion: lineage.reduce((latest, entry) => Math.max(latest, entry.version), version),
    dependencies: linkage.map(dependencyOf),
    listing: registry && listingOf(registry),
    fromHistory: registry !== null && history !== undefined,
    ...(signature && !isStop(signature) && { attestation: signature.value.attestation }),
  };
}

/** The report on a package whose evidence could not be gathered. */
export function stoppedReport(subject: Subject, trust: Pick<Trust, 'kind'>, stop: Stop): Report {
  return bareReport(subject, trust, stop, {});
}

type Subject = Pick<Report, 'network' | 'packageId'>;

function bareReport(
  { network, packageId }: Subject,
  trust: Pick<Trust, 'kind'>,
  { verdict, reason, detail }: Pick<Report, 'verdict' | 'reason' | 'detail'>,
  run: Run,
): Report {
  return {
    reportVersion: 1,
    network,
    packageId,
    version: null,
    name: null,
    verdict,
    reason,
    detail,
    checks: CHECK_IDS.map((id) => checkResult(id, run[id])),
    code: null,
    originalId: null,
    latestVersion: null,
    dependencies: [],
    listing: null,
    trustedRoot: trust.kind,
    fromHistory: false,
  };
}

function dependencyOf(row: Linkage): Dependency {
  return {
    ...row,
    name: null,
    verdict: isSystemPackage(row.packageId) ? 'system' : null,
    reason: null,
  };
}

function listingOf({ metadata, git_info: git }: NameRecord): Listing {
  return {
    description: metadata?.description?.slice(0, 2000) || null,
    homepage: metadata?.homepage_url || metadata?.website_url || null,
    documentation: metadata?.documentation_url || null,
    git: git && { repository: git.repository_url, path: git.path, tag: git.tag },
  };
}
