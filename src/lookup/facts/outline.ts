import { parseTransaction } from '../../sui/transaction/parse-transaction';
import { isOpaque, listTargets } from '../../sui/transaction/targets';
import type { Transaction } from '../../sui/transaction/transaction';
import { argumentDescriber } from './argument-views';
import { commandView, type Findings } from './command-views';
import type { TransactionPackage, TransactionView } from './views';

/**
 * A pasted transaction's commands and packages, at once and with no network. A call's plain
 * arguments are still bytes, and MVR names are not resolved. Throws an `InputError`.
 */
export function outlineTransaction(network: string, text: string): TransactionView {
  return transactionView(network, parseTransaction(text), [], new Map());
}

/** `findings` has one entry a command, and `ids` the MVR names that were resolved. */
export function transactionView(
  network: string,
  transaction: Transaction,
  findings: Findings[],
  ids: ReadonlyMap<string, string>,
): TransactionView {
  const { digest, sender, systemKind, inputs, commands } = transaction;
  const describe = argumentDescriber(inputs);
  return {
    ...{ network, digest, sender, systemKind },
    status: 'pasted',
    executedAt: null,
    packages: listPackages(transaction, ids),
    complete: !commands.some(isOpaque),
    commands: commands.map((command, at) => commandView(command, findings[at] ?? {}, describe)),
  };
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
