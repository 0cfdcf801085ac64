import { parseTransaction } from '../../sui/transaction/parse-transaction';
import { isComplete, listTargets } from '../../sui/transaction/targets';
import type { Transaction } from '../../sui/transaction/transaction';
import type { Gap } from '../../verify/transaction-verdict';
import { argumentDescriber } from './argument-views';
import { commandView, type Findings } from './command-views';
import { hasLinks, MAX_DEPENDENCIES, withDependencies } from './dependencies';
import { bytesAlone } from './read-movements';
import type { MovementsView, NewCode, TransactionPackage, TransactionView } from './views';

/**
 * A pasted transaction's commands and packages, at once and with no network. A call's plain
 * arguments are still bytes, and MVR names are not resolved. Throws an `InputError`.
 */
export function outlineTransaction(
  network: string,
  text: string,
  account: string | null = null,
): TransactionView {
  const transaction = parseTransaction(text);
  return transactionView(network, transaction, bytesAlone(transaction, account));
}

/** The MVR names that a transaction's answer rests on. */
export function listNames(transaction: Transaction): string[] {
  const named = codeDependencies(transaction).filter((target) => !target.startsWith('0x'));
  const dependencies = [...new Set(named)].slice(0, MAX_DEPENDENCIES);
  const targets = [...listTargets(transaction).map(({ target }) => target), ...dependencies];
  return [...new Set(targets)].filter((target) => !target.startsWith('0x'));
}

/** `findings` has one entry a command, and `ids` the MVR names that were resolved. */
export function transactionView(
  network: string,
  transaction: Transaction,
  moved: MovementsView,
  findings: Findings[] = [],
  ids: ReadonlyMap<string, string> = new Map(),
): TransactionView {
  const { digest, sender, systemKind, inputs, commands } = transaction;
  const describe = argumentDescriber(inputs);
  const packages = listPackages(transaction, ids);
  const complete = isComplete(transaction);
  const idOf = (target: string): string => ids.get(target) ?? target;
  const gaps: Gap[] = complete ? [] : [{ kind: 'unread-step', reason: 'unsupported' }];
  const view: TransactionView = {
    network,
    digest,
    sender,
    systemKind,
    status: 'pasted',
    executedAt: null,
    ...moved,
    preview: null,
    effects: null,
    packages,
    dependencies: [],
    newCode: listNewCode(transaction, idOf),
    unresolved: [],
    gaps,
    complete,
    commands: commands.map((command, at) => commandView(command, findings[at] ?? {}, describe)),
  };
  const listed = withDependencies(view, codeDependencies(transaction).map(idOf));
  const targets = [...packages.map(({ target }) => target), ...listed.dependencies];
  const hasMore = packages.some(hasLinks) || targets.some((target) => !target.startsWith('0x'));
  return hasMore ? { ...listed, gaps: [...listed.gaps, { kind: 'reading' }] } : listed;
}

/** Sui takes new code only with a list of all that it links to, directly or not. */
function codeDependencies({ commands }: Transaction): string[] {
  return commands.flatMap((command) => ('dependencies' in command ? command.dependencies : []));
}

function listNewCode({ commands }: Transaction, idOf: (target: string) => string): NewCode[] {
  return commands.flatMap((it, command) => {
    if (it.kind !== 'Publish' && it.kind !== 'Upgrade') return [];
    return [{ command, replaces: it.kind === 'Upgrade' ? idOf(it.target) : null, onChain: false }];
  });
}

function listPackages(
  transaction: Transaction,
  ids: ReadonlyMap<string, string>,
): TransactionPackage[] {
  const packages = new Map<string, TransactionPackage>();
  for (const { target: written, role } of listTargets(transaction)) {
    const target = ids.get(written) ?? written;
    const first = packages.get(target);
    const name = first?.name ?? (written.startsWith('0x') ? null : written);
    packages.set(target, { target, name, role: first?.role ?? role });
  }
  return [...packages.values()];
}
