import { reservedAmount } from '../sui/transaction/object-reference';
import type { GasData, Input, ObjectReference } from '../sui/transaction/transaction';
import { decodeLiteral } from '../sui/values/decode-literal';
import { decodePure } from '../sui/values/decode-pure';
import type { MoveType } from '../sui/values/move-type';
import type { Value } from '../sui/values/value';
import { SUI, type ObjectFact } from './facts';
import { holding, learnCoin, type Holding } from './holding';

/** A number or an address. It is read only once a command says which. */
export interface Plain {
  kind: 'plain';
  read(type: MoveType): Value | null;
  /** The call that returned it, or that may have changed it. */
  dependsOn: number | null;
  /** It is the balance of the gas coin. */
  isAllGas?: boolean;
}

/** What an argument of a command stands for. */
export type Slot = Holding | Plain | { kind: 'vector'; items: Holding[] };

export interface Parties {
  sender: string | null;
  gasOwner: string | null;
}

type Objects = Record<string, ObjectFact>;

export function plain(value: Value | null, dependsOn: number | null = null): Plain {
  return { kind: 'plain', read: () => value, dependsOn };
}

export function readSlot(slot: Slot | undefined, type: MoveType): Value | null {
  return slot?.kind === 'plain' && slot.dependsOn === null ? slot.read(type) : null;
}

export function addressIn(slot: Slot | undefined): string | null {
  const value = readSlot(slot, { kind: 'address' });
  return value?.kind === 'address' ? value.value : null;
}

export function holdingsIn(slot: Slot | undefined): Holding[] {
  if (slot === undefined || slot.kind === 'plain') return [];
  return slot.kind === 'vector' ? slot.items : [slot];
}

/** Null for an input that cannot be read. */
export function inputSlot(input: Input, parties: Parties, objects: Objects): Slot | null {
  switch (input.kind) {
    case 'unread':
      return null;
    case 'pure':
      return { ...plain(null), read: (type) => decodePure(input.bytes, type) };
    case 'literal':
      return { ...plain(null), read: (type) => decodeLiteral(input.value, type) };
    case 'withdrawal': {
      const { from } = input;
      const funder =
        from === 'sender' ? parties.sender : from === 'sponsor' ? parties.gasOwner : from;
      const funds = holding({ from: funder, amount: BigInt(input.amount), isOwned: true });
      learnCoin(funds, input.coinType.type);
      return funds;
    }
    case 'object': {
      const [{ objectId }, from, reserved] = [input, parties.sender, reservedAmount(input)];
      if (reserved !== null)
        return holding({ from, isCoin: true, amount: reserved, isOwned: true });
      const fact = objects[objectId];
      // An object that one address owns can also be passed the way that shared ones are.
      const isOwned = fact ? !['shared', 'immutable'].includes(fact.owner) : input.as !== 'shared';
      const known = { from, objectId, isOwned };
      if (!fact?.coinType) return holding({ ...known, type: fact?.type ?? null });
      const amount = amountOf(input, objects);
      return holding({ ...known, isCoin: true, coinType: fact.coinType, amount });
    }
  }
}

/** Sui joins the gas coins into one before the first command. */
export function gasSlot({ payment }: GasData, from: string | null, objects: Objects): Holding {
  const amounts = payment?.map((coin) => amountOf(coin, objects)) ?? [];
  const isKnown = amounts.length > 0 && amounts.every((amount) => amount !== null);
  const amount = isKnown ? amounts.reduce((sum, each) => sum + each) : null;
  return holding({ from, isCoin: true, coinType: SUI, amount, gasCoin: true, isOwned: true });
}

function amountOf(coin: ObjectReference, objects: Objects): bigint | null {
  const amount = objects[coin.objectId]?.amount ?? null;
  return reservedAmount(coin) ?? (amount === null ? null : BigInt(amount));
}
