import { fullId } from '../../sui/ids';
import { SUI_TYPE } from '../../sui/known-coins';
import { owningAddress } from '../../sui/owner';
import { reservedAmount } from '../../sui/transaction/object-reference';
import type { Input, ObjectInput } from '../../sui/transaction/transaction';
import type { Chain } from '../chain/chain';
import { learnCoin, type Holding } from './holding';
import type { Ledger } from './ledger';
import { isSigners } from './parties';
import { literalSlot, pureSlot, type Slot } from './slots';

/** The Clock and Random, which no transaction can change. */
const READ_ONLY = ['6', '8'].map(fullId);

/** Null for an input that cannot be read. */
export function inputSlot(input: Input, ledger: Ledger, chain: Chain): Slot | null {
  switch (input.kind) {
    case 'unread':
      return null;
    case 'pure':
      return pureSlot(input.bytes);
    case 'literal':
      return literalSlot(input.value);
    case 'withdrawal': {
      const { sender, gasOwner } = ledger.parties;
      const funder = { sender, sponsor: gasOwner }[input.from];
      const funds = drawn(ledger, BigInt(input.amount), funder === undefined ? input.from : funder);
      learnCoin(funds, input.coinType.type);
      return funds;
    }
    case 'object': {
      const reserved = reservedAmount(input);
      return reserved === null ? objectHolding(input, ledger, chain) : drawn(ledger, reserved);
    }
  }
}

/** An amount that is taken from an address's balance, or that the wallet finds coins for. */
export function drawn(ledger: Ledger, amount: bigint, from = ledger.parties.sender): Holding {
  const ownFunds = isSigners(ledger.parties, from) ? amount : 0n;
  return ledger.add({ from, source: 'wallet', isInput: true, isCoin: true, amount, ownFunds });
}

function objectHolding(input: ObjectInput, ledger: Ledger, { inputs }: Chain): Holding {
  const { objectId, as, sharing } = input;
  const { parties } = ledger;
  const object = inputs.get(objectId);
  const isReadOnly =
    sharing?.mutable === false ||
    READ_ONLY.includes(objectId) ||
    object?.owner?.kind === 'immutable';
  // An object that one address owns can also be passed the way that shared ones are.
  const isShared = isReadOnly || (object ? object.owner?.kind === 'shared' : as === 'shared');
  const address = owningAddress(object?.owner);
  const from = address !== null && address === parties.otherSender ? address : parties.sender;
  const { isCoin = false, coinType = null, amount = null, type = null } = object ?? {};
  const hasFunds = !isShared && isSigners(parties, from) && (isCoin || !object);
  return ledger.add({
    from,
    objectId,
    isCoin,
    coinType,
    amount,
    type: isCoin ? null : type,
    source: isShared ? 'shared' : as === 'receiving' ? 'held' : 'wallet',
    ownFunds: hasFunds ? amount : 0n,
    isUnread: !object,
    isInput: true,
    isReadOnly,
  });
}

/** Sui joins the gas coins into one before the first command. */
export function gasHolding(ledger: Ledger, { transaction, inputs }: Chain): Holding {
  const { parties } = ledger;
  const coins = transaction.gas.payment ?? [];
  const amounts = coins.map((it) => reservedAmount(it) ?? inputs.get(it.objectId)?.amount ?? null);
  const isKnown = amounts.length > 0 && amounts.every((amount) => amount !== null);
  const amount = isKnown ? amounts.reduce((sum, each) => sum + each) : null;
  const address = owningAddress(inputs.get(coins[0]?.objectId ?? '')?.owner);
  const from = address !== null && address === parties.otherSender ? address : parties.gasOwner;
  return ledger.add({
    from,
    source: 'wallet',
    isInput: true,
    isCoin: true,
    coinType: SUI_TYPE,
    amount,
    ownFunds: isSigners(parties, from) ? amount : 0n,
    gasCoin: true,
  });
}
