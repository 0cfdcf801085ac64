import { base64Bytes } from '../../base/base64';
import { Fault, messageOf } from '../../base/errors';
import type { Trust } from '../../provenance/sigstore/trust';
import type { GraphqlClient } from '../../services/graphql';
import { fetchLineage } from '../../services/lineage';
import { fetchTransactionBytes } from '../../services/sui-objects';
import { readPublications } from '../../sui/publication';
import { claimOf } from '../../verify/checks/claim';
import type { Evidence } from '../../verify/evidence';
import { findPublisher } from '../../verify/publisher';
import type { Report } from '../../verify/report';
import { examine, withPublisher } from '../../verify/verify';
import type { History } from './earlier-claims';
import {
  readListedRepository,
  readSigningRepository,
  type RepositoryOptions,
} from './signing-repository';

export interface TrustSource {
  current(): Promise<Trust>;
  /** Fetches the newest root, or throws. Null for a root that was given, which is final. */
  refresh: (() => Promise<Trust>) | null;
}

export interface LiveResult {
  evidence: Evidence;
  report: Report;
  /** True, but a fault may have hidden a better verdict. It is not worth keeping. */
  provisional?: boolean;
}

export interface VerifyLiveOptions extends RepositoryOptions {
  graphql: GraphqlClient;
  history: History;
  trust: TrustSource;
}

const MAX_EARLIER_STATES = 8;

/** Verifies live evidence, and asks the services for more where a first verdict could be unfair. */
export async function verifyLive(
  evidence: Evidence,
  options: VerifyLiveOptions,
): Promise<LiveResult> {
  const result = await judgeProvenance(evidence, options);
  const { verdict, attestation } = result.report;
  if (verdict !== 'verified' || !attestation) return result;
  const signingRepository = await readSigningRepository(result.evidence, attestation, options);
  if (!signingRepository) return result;
  const whole = { ...result.evidence, signingRepository };
  return {
    evidence: whole,
    report: withPublisher(result.report, findPublisher(whole, attestation)),
  };
}

async function judgeProvenance(
  evidence: Evidence,
  options: VerifyLiveOptions,
): Promise<LiveResult> {
  let result = await allowingRename(evidence, options);
  if (result.report.reason === 'foreign-transaction') {
    result = await allowingRename(await ruleOutLag(evidence, options.graphql), options);
  }
  if (result.report.reason !== 'other-version') return result;
  try {
    return (await fromHistory(result, options)) ?? result;
  } catch (error) {
    if (error instanceof Fault) return { ...result, provisional: true };
    throw error;
  }
}

/** A listing that names another repository may name the same one, renamed since it signed. */
async function allowingRename(evidence: Evidence, options: VerifyLiveOptions): Promise<LiveResult> {
  const result = await underFreshRoot(evidence, options.trust);
  const { reason, attestation } = result.report;
  if (reason !== 'source' || !attestation) return result;
  const listedRepository = await readListedRepository(evidence, attestation, options);
  if (!listedRepository) return result;
  return underFreshRoot({ ...evidence, listedRepository }, options.trust);
}

async function underFreshRoot(evidence: Evidence, trust: TrustSource): Promise<LiveResult> {
  const { report, unknownTrust } = await examine(evidence, await trust.current());
  if (!unknownTrust || !trust.refresh) return { evidence, report };
  let refreshed: Trust;
  try {
    refreshed = await trust.refresh();
  } catch (error) {
    const detail = `The bundle names a log or authority that the stored root lacks. ${messageOf(error)}`;
    const checks = report.checks.map((check) =>
      check.outcome === 'failed' ? { ...check, outcome: 'unknown' as const, detail } : check,
    );
    return {
      evidence,
      report: { ...report, verdict: 'unavailable', reason: 'stale-root', detail, checks },
    };
  }
  return { evidence, report: (await examine(evidence, refreshed)).report };
}

/** The registry can be ahead of the node, and a newer version would then look like a stranger. */
async function ruleOutLag(evidence: Evidence, graphql: GraphqlClient): Promise<Evidence> {
  const digest = claimOf(evidence)?.transaction;
  const claimed = digest ? await fetchTransactionBytes(graphql, digest) : null;
  const lineage = await fetchLineage(graphql, evidence.packageId);
  // A node can also find a transaction by digest before it lists the version that it created.
  const latest = lineage.at(-1)?.packageId;
  if (claimed?.transactionBcs && upgradedBy(claimed.transactionBcs).some((id) => id === latest)) {
    throw new Fault(
      'inconsistent-data',
      'The provenance is for an upgrade that the node does not list.',
    );
  }
  return { ...evidence, lineage, claimedTransactionKnown: claimed?.digest === digest };
}

function upgradedBy(transactionBcs: string): (string | null)[] {
  try {
    return readPublications(base64Bytes(transactionBcs)).map(({ replaces }) => replaces);
  } catch {
    // A system transaction, or one of a newer format. The lineage has the last word.
    return [];
  }
}

async function fromHistory(
  { evidence }: LiveResult,
  options: VerifyLiveOptions,
): Promise<LiveResult | null> {
  const { lineage, registry, packageId } = evidence;
  const claim = claimOf(evidence);
  const own = lineage.find((entry) => entry.packageId === packageId);
  if (!registry?.package_info || !claim?.transaction || !own?.transaction) return null;
  // Provenance of an older version has overwritten nothing of this one's.
  const claimed = lineage.find((entry) => entry.transaction === claim.transaction);
  if (claimed && claimed.version < own.version) return null;

  const { states, whole } = await options.history(
    registry.package_info.id,
    claim.transaction,
    own.transaction,
  );
  const results: LiveResult[] = [];
  for (const state of states.slice(0, MAX_EARLIER_STATES)) {
    const result = await allowingRename({ ...evidence, history: state }, options);
    if (result.report.verdict === 'verified') return result;
    results.push(result);
  }
  // A release written in several transactions leaves half-written states. They accuse nobody.
  const sawAll = whole && states.length <= MAX_EARLIER_STATES;
  return (
    results.find(({ report }) => report.verdict === 'unavailable') ??
    (sawAll ? results[0] : null) ??
    null
  );
}
