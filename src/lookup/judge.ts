import { base64Bytes } from '../base64';
import { Fault, messageOf } from '../errors';
import type { Trust } from '../provenance/sigstore/trust';
import type { GraphqlClient } from '../services/graphql';
import { fetchTransactionBytes } from '../services/sui-objects';
import { fetchLineage } from '../services/lineage';
import { readPublications } from '../sui/publication';
import { claimOf } from '../verify/checks/claim';
import type { Evidence } from '../verify/evidence';
import { findPublisher } from '../verify/publisher';
import type { Report } from '../verify/report';
import { examine, withPublisher } from '../verify/verify';
import type { History } from './history';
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

export interface Judged {
  evidence: Evidence;
  report: Report;
  /** True, but a fault may have hidden a better verdict. It is not worth keeping. */
  provisional?: boolean;
}

export interface JudgeOptions extends RepositoryOptions {
  graphql: GraphqlClient;
  history: History;
  trust: TrustSource;
}

const MAX_EARLIER_STATES = 8;

/** Verifies live evidence, and asks the services for more where a first verdict could be unfair. */
export async function judge(evidence: Evidence, options: JudgeOptions): Promise<Judged> {
  const judged = await judgeProvenance(evidence, options);
  const { verdict, attestation } = judged.report;
  if (verdict !== 'verified' || !attestation) return judged;
  const signingRepository = await readSigningRepository(judged.evidence, attestation, options);
  if (!signingRepository) return judged;
  const whole = { ...judged.evidence, signingRepository };
  return {
    evidence: whole,
    report: withPublisher(judged.report, findPublisher(whole, attestation)),
  };
}

async function judgeProvenance(evidence: Evidence, options: JudgeOptions): Promise<Judged> {
  let judged = await allowingRename(evidence, options);
  if (judged.report.reason === 'foreign-transaction') {
    judged = await allowingRename(await ruleOutLag(evidence, options.graphql), options);
  }
  if (judged.report.reason !== 'other-version') return judged;
  try {
    return (await fromHistory(judged, options)) ?? judged;
  } catch (error) {
    if (error instanceof Fault) return { ...judged, provisional: true };
    throw error;
  }
}

/** A listing that names another repository may name the same one, renamed since it signed. */
async function allowingRename(evidence: Evidence, options: JudgeOptions): Promise<Judged> {
  const judged = await underFreshRoot(evidence, options.trust);
  const { reason, attestation } = judged.report;
  if (reason !== 'source' || !attestation) return judged;
  const listedRepository = await readListedRepository(evidence, attestation, options);
  if (!listedRepository) return judged;
  return underFreshRoot({ ...evidence, listedRepository }, options.trust);
}

async function underFreshRoot(evidence: Evidence, trust: TrustSource): Promise<Judged> {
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

async function fromHistory({ evidence }: Judged, options: JudgeOptions): Promise<Judged | null> {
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
  const results: Judged[] = [];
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
