import { InputError } from '../base/errors';
import { parseQuery } from '../lookup/query/parse-query';
import { resolveQuery } from '../lookup/query/resolve-query';
import { verify } from '../verify/verify';
import type { Command, Flags, Invocation } from './arguments';
import { openBlockLists } from './block-lists';
import { checkPackage } from './check-package';
import { checkTransaction, checkTransactionFile } from './check-transaction';
import { connect, trustOf } from './connect';
import { readAnyEvidenceFile, readTextFile } from './files';
import { EXPECT_FLAGS, expectationsField, gate, readExpectations } from './gate/expectations';
import { readSeconds, waitForRelease } from './gate/wait';
import { memberAdvice, objectAdvice } from './object-advice';
import { printError, printJson, printLines } from './output';
import { reportLines } from './report-lines';

export const check: Command = {
  flags: [
    'evidence',
    'save-evidence',
    'simulate',
    'deny-warnings',
    'block-lists',
    'wait',
    ...EXPECT_FLAGS,
  ],
  run: (invocation) => {
    const { evidence } = invocation.flags;
    return evidence === undefined ? checkLive(invocation) : checkFile(evidence, invocation);
  },
};

async function checkFile(path: string, { input, flags }: Invocation): Promise<number> {
  if (input !== '' || flags['save-evidence']) {
    throw new InputError(
      '--evidence checks the file alone. Give no package and no --save-evidence with it.',
    );
  }
  const live = (['block-lists', 'wait'] as const).find((flag) => flags[flag] !== undefined);
  if (live) throw new InputError(`--evidence uses no network, so it takes no --${live}.`);
  const wanted = readExpectations(flags);
  const evidence = await readAnyEvidenceFile(path);
  if ('transactionEvidenceVersion' in evidence) {
    refusePackageFlags(flags);
    if (flags.simulate)
      throw new InputError('--evidence uses no network, so it takes no --simulate.');
    return checkTransactionFile(evidence, flags);
  }
  refuseSimulation(flags);
  const report = await verify(evidence, await trustOf(flags));
  const note = "Checked offline. The name and the network are the file's own claims.";
  if (flags.json) printJson({ ...report, ...expectationsField(report, wanted) });
  else printLines([...reportLines(report, true), '', note]);
  return gate(report, wanted);
}

function refuseSimulation({ simulate }: Flags): void {
  if (simulate) throw new InputError('--simulate is for a transaction, not a package.');
}

function refusePackageFlags(flags: Flags): void {
  const given = (['wait', ...EXPECT_FLAGS] as const).find((flag) => flag in flags);
  if (given) throw new InputError(`--${given} is for one package, not a transaction.`);
}

async function checkLive(invocation: Invocation): Promise<number> {
  const { input, flags } = invocation;
  if (/^[^{]*\.json$/i.test(input))
    throw new InputError(`To check a file, write: check --evidence ${input}`);
  const wanted = readExpectations(flags);
  const seconds = flags.wait === undefined ? null : readSeconds(flags.wait);
  const query = parseQuery(input === '-' ? await readTextFile('-', 'The input') : input);
  if (query.kind === 'transaction') refusePackageFlags(flags);
  const waited = seconds === null ? null : await waitForRelease(invocation, query, wanted, seconds);
  const lookup = waited?.lookup ?? (await connect(invocation, query.network));
  const [subject, lists] = await Promise.all([
    waited?.subject ?? resolveQuery(query, lookup),
    openBlockLists({ ...invocation, signal: waited?.signal ?? invocation.signal }),
  ]);
  if (subject.kind === 'package') {
    refuseSimulation(flags);
    const { packageId, member } = subject;
    const [status, advice] = await Promise.all([
      checkPackage(lookup, subject, flags, lists, wanted),
      member ? memberAdvice(lookup, packageId, member) : [],
    ]);
    for (const line of advice) printError(line);
    return status;
  }
  if (subject.kind === 'object') throw new InputError(await objectAdvice(lookup, subject.objectId));
  if (subject.kind === 'bytes') {
    const cause = subject.notTransaction ?? 'These bytes are not a package ID or a transaction.';
    throw new InputError(`${cause} To read them as metadata, use: sui-provenance decode`);
  }
  return checkTransaction(lookup, subject.input, flags, lists);
}
