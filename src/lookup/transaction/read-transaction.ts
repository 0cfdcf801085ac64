import { Fault } from '../../base/errors';
import { isDigest } from '../../sui/digests';
import { parseTransaction } from '../../sui/transaction/parse-transaction';
import type { Command, Transaction } from '../../sui/transaction/transaction';
import { readUpgradeDiff } from '../facts/diff';
import {
  fetchPublishedIds,
  fetchTransaction,
  type TransactionRecord,
} from '../facts/executed-transaction';
import { failureOf } from '../facts/failure';
import type { Lookup } from '../lookup';
import { callReader, type RebuiltFunctions } from './called-functions';
import type { Findings } from './command-views';
import { withLinked } from './dependencies';
import { listNames, transactionView } from './outline';
import { movementsView, readInputs } from './read-movements';
import { readEffects } from './read-outcome';
import type { CommandView, MovementsView, TransactionView, UnresolvedName } from './views';

export interface ReadOptions {
  /** The account that the wallet was asked to sign with. */
  account?: string | null;
  rebuilt?: RebuiltFunctions;
  /** Hears what moves once the objects are read, which can be long before the calls are. */
  onObjects?: (moved: MovementsView) => void;
}

/**
 * A transaction by its digest, or as pasted, with each call decoded. It throws only if the
 * transaction itself cannot be had: what goes wrong for one command is that command's `problem`.
 */
export async function readTransaction(
  lookup: Lookup,
  input: string,
  options: ReadOptions = {},
): Promise<TransactionView> {
  const { account = null, rebuilt, onObjects } = options;
  const { transaction, ...outcome } = await loadTransaction(lookup, input.trim());
  const reading = Promise.all([
    readInputs(lookup, transaction, account).then((inputs) => {
      onObjects?.(movementsView(transaction, inputs, { account }));
      return inputs;
    }),
    outcome.status === 'pasted' ? null : readEffects(lookup, input.trim(), transaction),
  ]);
  const [[inputs, effects], { ids, failures, findings }] = await Promise.all([
    reading,
    readCalls(lookup, transaction, rebuilt),
  ]);
  const signatures = findings.map(({ parameters, returns = [] }) =>
    parameters ? { parameters: parameters.map(({ type }) => type), returns } : null,
  );
  const moved = movementsView(transaction, inputs, { account, signatures });
  const view = transactionView(lookup.network.name, transaction, moved, findings, ids);
  const linked = await withLinked(lookup, { ...view, unresolved: [...failures.values()] });
  return withPublished(lookup, { ...linked, ...outcome, effects });
}

async function readCalls(lookup: Lookup, transaction: Transaction, rebuilt?: RebuiltFunctions) {
  const { ids, failures } = await resolveNames(lookup, listNames(transaction));
  const readCall = callReader(lookup, rebuilt);

  async function investigate(command: Command): Promise<Findings> {
    if (command.kind !== 'MoveCall' && command.kind !== 'Upgrade') return {};
    const failure = failures.get(command.target);
    if (failure) return { problem: failure.problem };
    const packageId = ids.get(command.target) ?? command.target;
    try {
      return command.kind === 'MoveCall'
        ? { packageId, ...(await readCall(packageId, command)) }
        : { packageId, ...(await readUpgradeDiff(lookup, packageId, command)) };
    } catch (error) {
      return { packageId, ...failureOf(error) };
    }
  }

  return { ids, failures, findings: await Promise.all(transaction.commands.map(investigate)) };
}

async function withPublished(lookup: Lookup, view: TransactionView): Promise<TransactionView> {
  const { digest, status, commands, packages, newCode } = view;
  const publishes = ({ kind }: CommandView): boolean => kind === 'Publish' || kind === 'Upgrade';
  if (!digest || status === 'pasted' || status === 'failure' || newCode.length === 0) return view;
  try {
    const ids = await fetchPublishedIds(lookup, digest, newCode.length);
    const published = ids.map((target) => ({ target, name: null, role: 'published' as const }));
    return {
      ...view,
      packages: [...published, ...packages.filter((it) => !ids.includes(it.target))],
      newCode: newCode.map((code) => ({ ...code, onChain: true })),
    };
  } catch (error) {
    const { problem } = failureOf(error);
    const noted = (it: CommandView): CommandView => ({ ...it, problem: it.problem ?? problem });
    const reason = error instanceof Fault ? error.reason : 'inconsistent-data';
    return {
      ...view,
      gaps: [...view.gaps, { kind: 'unread-created', reason }],
      commands: commands.map((it) => (publishes(it) ? noted(it) : it)),
    };
  }
}

async function loadTransaction(lookup: Lookup, input: string): Promise<TransactionRecord> {
  if (!isDigest(input)) {
    return { transaction: parseTransaction(input), status: 'pasted', executedAt: null };
  }
  const record = await fetchTransaction(lookup, input);
  if (record) return record;
  throw new Fault(
    'transaction-missing',
    `The Sui node does not have transaction ${input} on ${lookup.network.name}. It may be on another network, very new, or too old for this node.`,
  );
}

async function resolveNames(
  lookup: Lookup,
  names: string[],
): Promise<{ ids: Map<string, string>; failures: Map<string, UnresolvedName> }> {
  const ids = new Map<string, string>();
  const failures = new Map<string, UnresolvedName>();
  await Promise.all(
    names.map(async (name) => {
      try {
        ids.set(name, await lookup.resolveName(name));
      } catch (error) {
        const reason = error instanceof Fault ? error.reason : null;
        failures.set(name, { name, reason, ...failureOf(error) });
      }
    }),
  );
  return { ids, failures };
}
