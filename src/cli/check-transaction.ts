import { Fault, InputError } from '../base/errors';
import type { UnavailableReason } from '../base/errors';
import type { Lists } from '../lookup/cautions/cautions';
import { cautionsOf, subjectsOf } from '../lookup/cautions/subjects';
import type { Lookup } from '../lookup/lookup';
import { summaryOf, type Answer } from '../lookup/summary';
import { answerTransaction, idsToCheck, withNames } from '../lookup/transaction/overall-verdict';
import { previewTransaction } from '../lookup/transaction/read-outcome';
import { readTransaction } from '../lookup/transaction/read-transaction';
import { isDigest } from '../sui/digests';
import { unavailable } from '../verify/outcome';
import type { Report } from '../verify/report';
import { stoppedReport } from '../verify/run';
import { hasUnreadObjects } from '../wording/movements/summary-lines';
import type { Flags } from './arguments';
import { EXIT, exitStatus } from './exit-status';
import { asWarning, cautionSection } from './facts/opening';
import { answerDetail, answerLine, transactionLines } from './facts/transaction';
import { printJson, printLines } from './output';
import { verdictText } from './report-lines';

/** `reason` is null where there is no such package. */
type Stopped = (target: string, reason: UnavailableReason | null, detail: string) => Report;

export async function checkTransaction(
  lookup: Lookup,
  input: string,
  flags: Flags,
  lists: Lists,
): Promise<number> {
  const [read, preview] = await Promise.all([
    readTransaction(lookup, input),
    flags.simulate && !isDigest(input.trim()) ? previewTransaction(lookup, input) : null,
  ]);
  const transaction = { ...read, preview };
  const { network, packages, dependencies, newCode, unresolved } = transaction;
  const root = { kind: flags['trusted-root'] ? 'custom' : 'public' } as const;
  const stopped: Stopped = (packageId, reason, detail) =>
    stoppedReport({ network, packageId }, root, unavailable(reason ?? 'inconsistent-data', detail));

  const checked = await Promise.all(
    idsToCheck(transaction).map((id) => checkPackage(lookup, id, stopped)),
  );
  const answers = new Map(checked.map(({ id, answer }) => [id, answer]));
  const reports = new Map(checked.map(({ id, report }) => [id, report]));
  for (const { name, reason, problem } of unresolved)
    reports.set(name, stopped(name, reason, problem));
  const answerOf = withNames(transaction, (id) => answers.get(id) ?? { state: 'waiting' });
  const answer = answerTransaction(transaction, answerOf);
  const cautions = await cautionsOf(lists, subjectsOf(transaction, answerOf));
  const warnings = [...transaction.warnings, ...cautions.map(asWarning)];

  if (flags.json) {
    printJson({
      reportVersion: 1,
      network,
      ...answer,
      detail: answerDetail(answer),
      packages: packages.map(({ target }) => reports.get(target)),
      dependencies: dependencies.map((target) => reports.get(target)),
      newCode,
      // The modules' bytes are for the screens, which decompile them.
      transaction: {
        ...transaction,
        warnings,
        commands: transaction.commands.map((it) => ({ ...it, bytecode: undefined })),
      },
    });
  } else {
    const lines = transactionLines(transaction, (target) => describe(reports.get(target)));
    const upgrades = newCode.some(({ replaces }) => replaces !== null)
      ? await (await import('./code/new-code-lines')).upgradeLines(lookup, transaction.commands)
      : [];
    printLines([answerLine(answer), ...cautionSection(cautions), '', ...lines, ...upgrades]);
  }
  const status = exitStatus([answer.verdict]);
  if (!flags['deny-warnings'] || status === EXIT.fails) return status;
  if (warnings.length > 0) return EXIT.fails;
  // What could not be read may have deserved one.
  return !transaction.followed || hasUnreadObjects(transaction) ? EXIT.unknown : status;
}

async function checkPackage(
  lookup: Lookup,
  id: string,
  stopped: Stopped,
): Promise<{ id: string; report: Report; answer: Answer }> {
  try {
    const { report, checkedAt, stale } = await lookup.check(id);
    const summary = summaryOf(report, checkedAt);
    const answer = { state: 'package', summary, refreshing: false } as const;
    return { id, report, answer: stale ? { ...answer, stale } : answer };
  } catch (error) {
    if (error instanceof InputError)
      return { id, report: stopped(id, null, error.message), answer: { state: 'not-package' } };
    if (!(error instanceof Fault)) throw error;
    const { reason, message } = error;
    return { id, report: stopped(id, reason, message), answer: { state: 'unknown', reason } };
  }
}

function describe(report: Report | undefined): string | null {
  if (!report) return null;
  const { name, version, verdict, attestation } = report;
  const source = verdict === 'verified' ? `from ${attestation?.repository}` : null;
  return [name && `${name} v${version}`, verdictText(report), source].filter(Boolean).join('  ');
}
