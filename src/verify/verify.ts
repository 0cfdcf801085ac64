import type { Trust } from '../provenance/sigstore/trust';
import type { MovePackage } from '../sui/package';
import { checkBuilder } from './checks/builder';
import { bundleLines, checkBundle } from './checks/bundle';
import { checkBytecode } from './checks/bytecode';
import { checkClaim } from './checks/claim';
import { checkRecord } from './checks/record';
import { checkSignature } from './checks/signature';
import { checkSource } from './checks/source';
import type { Creation } from './checks/transaction';
import { checkCreation, codeProof } from './code-proof';
import type { Evidence } from './evidence';
import { failed, isStop, type Held, type Outcome } from './outcome';
import { findPublisher } from './publisher';
import type { Publisher, Report } from './report';
import { decisive, reportOf, stopOf, type Run } from './run';

const FILES_WORD = "This is the evidence file's word for what the repository holds.";

/** Judges a saved file under a root, with no network, clock or storage. */
export async function verify(evidence: Evidence, trust: Trust): Promise<Report> {
  const { report } = await examine(evidence, trust);
  const { publisher } = report;
  if (!publisher || !evidence.signingRepository) return report;
  return withPublisher(report, { ...publisher, detail: `${publisher.detail} ${FILES_WORD}` });
}

export interface Examination {
  report: Report;
  /** The verdict is `failed`, and a newer root might change that. */
  unknownTrust: boolean;
}

/** Judges evidence that the caller has gathered itself. */
export async function examine(evidence: Evidence, trust: Trust): Promise<Examination> {
  const record = checkRecord(evidence);
  if (isStop(record)) return { report: reportOf(evidence, trust, { record }), unknownTrust: false };
  const creation = checkCreation(evidence, record.value);
  const code = codeProof(creation);
  const runs = await checkProvenance(evidence, record, creation, trust);
  // Code that its own transaction refutes is news whether or not anything is claimed for it.
  const refuted = creation && code.status === 'refuted' && { transaction: creation };
  const run = { ...decisive(runs), ...refuted };
  const report = { ...reportOf(evidence, trust, run), code };

  const unknown = runs.some(
    ({ signature }) => signature && isStop(signature) && signature.unknownTrust,
  );
  const signed = report.verdict === 'verified' && report.attestation;
  return {
    report: signed ? withPublisher(report, findPublisher(evidence, signed)) : report,
    unknownTrust: unknown && report.verdict === 'failed',
  };
}

/** For a report whose checks have all passed. */
export function withPublisher(report: Report, publisher: Publisher): Report {
  return publisher.status === 'contradicted'
    ? { ...report, ...failed('publisher', publisher.detail), publisher }
    : { ...report, publisher };
}

/** One run for each bundle that had to be tried. */
async function checkProvenance(
  evidence: Evidence,
  record: Held<MovePackage>,
  creation: Outcome<Creation> | null,
  trust: Trust,
): Promise<Run[]> {
  const claim = checkClaim(evidence, record.value);
  if (isStop(claim) || !creation) return [{ record, claim }];
  const lines = bundleLines(claim.value);
  if (isStop(lines)) return [{ record, claim, bundle: lines }];

  const runs: Run[] = [];
  for (const line of lines.value) {
    const run = { record, claim, ...(await checkLine(line, evidence, creation, trust)) };
    runs.push(run);
    if (!stopOf(run)) break;
  }
  return runs;
}

async function checkLine(
  line: string,
  evidence: Evidence,
  transaction: Outcome<Creation>,
  trust: Trust,
): Promise<Run> {
  const bundle = checkBundle(line);
  if (isStop(bundle)) return { bundle };
  const signature = await checkSignature(bundle.value, trust);
  if (isStop(signature)) return { bundle, signature };
  const builder = checkBuilder(signature.value);
  if (isStop(builder)) return { bundle, signature, builder };
  const { attestation } = signature.value;
  const git = evidence.registry?.git_info ?? null;
  const source = checkSource(builder.value, attestation, git, evidence.listedRepository);
  // GitHub's silence about the listing must not hide a signature that is for other code.
  if (isStop(source) && source.verdict === 'failed') return { bundle, signature, builder, source };
  if (isStop(transaction)) return { bundle, signature, builder, source, transaction };
  const bytecode = checkBytecode(builder.value, transaction.value.publications);
  return { bundle, signature, builder, source, transaction, bytecode };
}
