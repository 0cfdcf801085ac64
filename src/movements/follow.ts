import type { Transaction } from '../sui/transaction/transaction';
import type { Facts } from './facts';
import type { Movements } from './movements';
import { runCommands } from './run-commands';
import type { Parties } from './slots';
import { assetWarnings, commandWarnings, gasWarnings } from './warnings';

/** What a transaction moves. The bytes are enough, and each fact makes the answer more exact. */
export function followTransaction(transaction: Transaction, facts: Facts = {}): Movements {
  const { budget, price, payment } = transaction.gas;
  const account = facts.account ?? null;
  const parties = partiesOf(transaction, account);
  const run = runCommands(transaction, parties, facts);
  const { sends, reach, followed } = run.ledger;
  const ids = payment?.map(({ objectId }) => objectId) ?? null;
  const gas = { owner: parties.gasOwner, budget, price, payment: ids };
  const moved = { signer: account ?? transaction.sender, gas, sends, reach, followed };
  const warnings = [
    ...assetWarnings(moved, facts),
    ...commandWarnings(transaction.commands, run),
    ...gasWarnings(moved, parties.sender),
  ];
  return { ...moved, warnings };
}

/**
 * A wallet may put its own account in the sender's place. So another sender is believed only where
 * the account has a part of its own, as the sponsor: else a drain could pass for a stranger's.
 */
export function partiesOf({ sender: named, gas }: Transaction, account: string | null): Parties {
  const isSponsor = named !== null && gas.owner === account;
  const sender = account === null || isSponsor ? named : account;
  return { sender, gasOwner: gas.owner === null || gas.owner === named ? sender : gas.owner };
}
