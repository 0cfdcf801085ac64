import type { Transaction } from '../../sui/transaction/transaction';

/** Each is null where neither the transaction nor the request names it. */
export interface Parties {
  /** Who "you" is: the account that was asked to sign, else the sender. */
  signer: string | null;
  sender: string | null;
  gasOwner: string | null;
  /** The sender that the transaction names, where the account has no part in it at all. */
  otherSender: string | null;
}

/**
 * A wallet may put its own account in the sender's place. So another sender is believed only where
 * the account has a part of its own, as the sponsor: else a drain could pass for a stranger's.
 */
export function partiesOf({ sender: named, gas }: Transaction, account: string | null): Parties {
  const isSponsor = named !== null && gas.owner === account;
  const sender = account === null || isSponsor ? named : account;
  return {
    signer: account ?? named,
    sender,
    gasOwner: gas.owner === null || gas.owner === named ? sender : gas.owner,
    otherSender: sender === named ? null : named,
  };
}

/** An account can sign for another sender as its alias, so that sender's things count as well. */
export function isSigners({ signer, otherSender }: Parties, owner: string | null): boolean {
  return owner === signer || (owner !== null && owner === otherSender);
}
