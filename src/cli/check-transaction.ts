import { Fault, InputError } from '../errors';
import { readTransaction } from '../lookup/facts/transaction';
import type { Lookup } from '../lookup/lookup';
import { normalizeId } from '../sui/ids';
import { parseName } from '../sui/names';
import { unavailable } from '../verify/outcome';
import { worstFirst, type Report } from '../verify/report';
import { stoppedReport } from '../verify/run';
import type { Flags } from './arguments';
import { exitStatus } from './exit-status';
import { transactionLines } from './facts/transaction';
import { printJson, printLines } from './output';
import { verdictText } from './report-lines';

/** Judged by the worst package whose code it runs, publishes or replaces. */
export async function checkTransaction(
  lookup: Lookup,
  input: string,
  flags: Flags,
): Promise<number> {
  const transaction = await readTransaction(lookup, input);
  const packages = await Promise.all(
    transaction.packages.map(({ target }) => reportOn(target, lookup, flags)),
  );

  // A coin type with no provenance is everyday, but a failed one is news wherever it stands.
  const judged: Pick<Report, 'verdict' | 'reason'>[] = packages.filter(
    ({ verdict }, index) => verdict === 'failed' || transaction.packages[index]?.role !== 'type',
  );
  if (!transaction.complete) judged.push({ verdict: 'unavailable', reason: 'unsupported' });
  const [worst] = judged.sort((a, b) => worstFirst(a.verdict, b.verdict));
  const { verdict, reason } = worst ?? { verdict: 'system', reason: null };

  if (flags.json) {
    printJson({
      reportVersion: 1,
      network: transaction.network,
      verdict,
      reason,
      packages,
      transaction,
    });
  } else {
    const words = new Map(
      transaction.packages.map(({ target }, index) => [target, packages[index]]),
    );
    printLines(transactionLines(transaction, (target) => describe(words.get(target))));
  }
  return exitStatus([verdict]);
}

async function reportOn(target: string, lookup: Lookup, flags: Flags): Promise<Report> {
  try {
    const packageId = normalizeId(target) ?? (await lookup.resolveName(target));
    return (await lookup.check(packageId, { name: parseName(target)?.name })).report;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Fault)) throw error;
    const stop = unavailable(
      error instanceof Fault ? error.reason : 'inconsistent-data',
      error.message,
    );
    const root = { kind: flags['trusted-root'] ? 'custom' : 'public' } as const;
    return stoppedReport({ network: lookup.network.name, packageId: target }, root, stop);
  }
}

function describe(report: Report | undefined): string | null {
  if (!report) return null;
  const { name, version, verdict, attestation } = report;
  const source = verdict === 'verified' ? `from ${attestation?.repository}` : null;
  return [name && `${name} v${version}`, verdictText(report), source].filter(Boolean).join('  ');
}
