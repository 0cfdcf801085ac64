import type { Trust } from '../provenance/sigstore/trust';
import type { MovePackage } from '../sui/package';
import { checkBuilder } from './checks/builder';
import { bundleLines, checkBundle } from './checks/bundle';
import { checkBytecode } from './checks/bytecode';
import { checkClaim } from './checks/claim';
import { checkRecord } from './checks/record';
import { checkSignature } from './checks/signature';
import { checkSource } from './checks/source';
import { checkTransaction } from './checks/transaction';
import type { Evidence } from './evidence';
import { isStop } from './outcome';
import type { Report } from './report';
import { decisive, reportOf, stopOf, type Run } from './run';

/** Judges evidence under a root, with no network, clock or storage. */
export async function verify(evidence: Evidence, trust: Trust): Promise<Report> {
  return (await examine(evidence, trust)).report;
}

export interface Examination {
  report: Report;
  /** The verdict is `failed`, and a newer root might change that. */
  unknownTrust: boolean;
}

export async function examine(evidence: Evidence, trust: Trust): Promise<Examination> {
  const runs = await runChecks(evidence, trust);
  const report = reportOf(evidence, trust, decisive(runs));
  const unknown = runs.some(
    ({ signature }) => signature && isStop(signature) && signature.unknownTrust,
  );
  return { report, unknownTrust: unknown && report.verdict === 'failed' };
}

/** One run for each bundle that had to be tried. */
async function runChecks(evidence: Evidence, trust: Trust): Promise<Run[]> {
  const record = checkRecord(evidence);
  if (isStop(record)) return [{ record }];
  const claim = checkClaim(evidence, record.value);
  if (isStop(claim)) return [{ record, claim }];
  const lines = bundleLines(claim.value);
  if (isStop(lines)) return [{ record, claim, bundle: lines }];

  const runs: Run[] = [];
  for (const line of lines.value) {
    const run = { record, claim, ...(await runBundle(line, evidence, record.value, trust)) };
    runs.push(run);
    if (!stopOf(run)) break;
  }
  return runs;
}

async function runBundle(
  line: string,
  evidence: Evidence,
  stored: MovePackage,
  trust: Trust,
): Promise<Run> {
  const bundle = checkBundle(line);
  if (isStop(bundle)) return { bundle };
  const signature = await checkSignature(bundle.value, trust);
  if (isStop(signature)) return { bundle, signature };
  const builder = checkBuilder(signature.value);
  if (isStop(builder)) return { bundle, signature, builder };
  const git = evidence.registry?.git_info ?? null;
  const source = checkSource(builder.value, signature.value.attestation, git);
  if (isStop(source)) return { bundle, signature, builder, source };
  const transaction = checkTransaction(evidence, stored);
  if (isStop(transaction)) return { bundle, signature, builder, source, transaction };
  const bytecode = checkBytecode(builder.value, transaction.value);
  return { bundle, signature, builder, source, transaction, bytecode };
}
