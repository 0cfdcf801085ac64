import words from '../../locales/en/transaction.json';
import { Fault, InputError } from '../base/errors';
import { transactionEvidenceText, type TransactionEvidence } from '../explain/evidence';
import type { Explanation } from '../explain/explanation';
import type { Lists } from '../lookup/cautions/find-listed';
import type { Lookup } from '../lookup/lookup';
import { explainFile } from '../lookup/transaction/explain-file';
import { gather, type Gathering } from '../lookup/transaction/gather';
import { loadTransaction } from '../lookup/transaction/load';
import { isSystemPackage } from '../sui/ids';
import { SYSTEM } from '../verify/checks/claim';
import { unavailable } from '../verify/outcome';
import type { Report } from '../verify/report';
import { stoppedReport } from '../verify/run';
import { verdictText as label } from '../verify/verdict-text';
import type { Flags } from './arguments';
import { trustOf } from './connect';
import { denyWarnings, exitStatus } from './exit-status';
import { transactionLines } from './facts/transaction';
import { writeTextFile } from './files';
import { printJson, printLines } from './output';
import { verdictText } from './report-lines';

type Reports = Gathering['reports'];

export async function checkTransaction(
  lookup: Lookup,
  input: string,
  flags: Flags,
  lists: Lists,
): Promise<number> {
  const gathering = gather(lookup, await loadTransaction(lookup, input), { lists });
  const { reports, evidence } = gathering;
  // Their verdict is known, but their reports also have their versions.
  const system = gathering
    .explanation()
    .transaction.packages.filter((it) => isSystemPackage(it.target));
  await Promise.all([
    gathering.firstPass,
    flags.simulate && gathering.preview(),
    ...system.map(async ({ target }) => {
      const { report } = await lookup.check(target).catch(() => ({ report: null }));
      if (report?.verdict === 'system') reports.set(target, report);
    }),
  ]);
  const explanation = gathering.explanation();
  const { commands } = explanation.transaction;
  const upgrades =
    !flags.json && commands.some(({ kind }) => kind === 'Upgrade')
      ? await (await import('./code/new-code-lines')).upgradeLines(lookup, commands)
      : [];
  const status = print(explanation, reports, flags, upgrades);
  const path = flags['save-evidence'];
  if (path)
    await writeTextFile(
      path,
      transactionEvidenceText(await withPackages(lookup, evidence, reports)),
    );
  return status;
}

export async function checkTransactionFile(
  evidence: TransactionEvidence,
  flags: Flags,
): Promise<number> {
  const { explanation, reports } = await explainFile(evidence, await trustOf(flags));
  return print(explanation, reports, flags, ['', words.file_note]);
}

/** A package whose evidence could not be gathered is left out, and is then "not checked". */
async function withPackages(lookup: Lookup, evidence: TransactionEvidence, reports: Reports) {
  const ids = [...reports].flatMap(([id, report]) =>
    report instanceof Error || report.version === null || isSystemPackage(id) ? [] : [id],
  );
  const packages = await Promise.all(ids.sort().map((id) => lookup.evidence(id).catch(() => null)));
  return { ...evidence, packages: packages.filter((it) => it !== null) };
}

/** Gives the exit status. */
function print(explanation: Explanation, reports: Reports, flags: Flags, more: string[]): number {
  const { verdict, transaction, review } = explanation;
  const { network, packages, dependencies, newCode, unresolved, warnings, unread } = transaction;
  const root = { kind: flags['trusted-root'] ? 'custom' : 'public' } as const;

  function reportOf(packageId: string): Report {
    const found = reports.get(packageId);
    if (found && !(found instanceof Error)) return found;
    return stoppedReport(
      { network, packageId },
      root,
      isSystemPackage(packageId) ? SYSTEM : whyNone(packageId, found),
    );
  }

  function whyNone(target: string, error?: Fault | InputError) {
    if (error)
      return unavailable(
        error instanceof Fault ? error.reason : 'inconsistent-data',
        error.message,
      );
    const name = unresolved.find((it) => it.name === target);
    return name
      ? unavailable(name.reason ?? 'inconsistent-data', name.problem)
      : unavailable('not-read', label('not_read'));
  }

  if (flags.json) {
    printJson({
      reportVersion: 1,
      network,
      ...verdict,
      detail: review.headline,
      packages: packages.map(({ target }) => reportOf(target)),
      dependencies: dependencies.map(reportOf),
      newCode,
      // The modules' bytes are for the screens, which decompile them.
      transaction: {
        ...transaction,
        commands: transaction.commands.map((it) => ({ ...it, bytecode: undefined })),
      },
    });
  } else {
    const lines = transactionLines(explanation, (target) => describe(reportOf(target)));
    printLines([`${label(`label_${verdict.grade}`)}. ${review.headline}`, '', ...lines, ...more]);
  }
  const status = exitStatus([verdict.verdict]);
  return flags['deny-warnings'] ? denyWarnings(status, warnings, unread) : status;
}

function describe(report: Report): string {
  const { name, version, verdict, attestation } = report;
  const source = verdict === 'verified' ? `from ${attestation?.repository}` : null;
  return [name && `${name} v${version}`, verdictText(report), source].filter(Boolean).join('  ');
}
