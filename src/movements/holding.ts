import { fullName, typeText, type MoveType } from '../sui/values/move-type';
import { FRAMEWORK } from './facts';
import type { Asset } from './movements';

/** An asset while the commands run. Splits and merges change it in place. */
export interface Holding extends Omit<Asset, 'amount' | 'beforeFee'> {
  kind: 'holding';
  amount: bigint | null;
  /** Some of it was in a signer's wallet before the transaction. */
  isOwned: boolean;
  /** A command has taken it by value. */
  isGone: boolean;
}

const FUNDS = [`${FRAMEWORK}::coin::Coin`, `${FRAMEWORK}::balance::Balance`];

export function holding(known: Partial<Holding>): Holding {
  return {
    kind: 'holding',
    from: null,
    isCoin: false,
    coinType: null,
    amount: null,
    objectId: null,
    type: null,
    gasCoin: false,
    dependsOn: null,
    isOwned: false,
    isGone: false,
    ...known,
  };
}

/** Fills in what a parameter or a type argument says of it. Sui refuses a call where it is untrue. */
export function learnType(held: Holding, given: MoveType | null | undefined): void {
  const type = given?.kind === 'reference' ? given.target : given;
  if (type?.kind === 'vector') return learnType(held, type.element);
  if (type?.kind !== 'datatype') return;
  if (FUNDS.includes(fullName(type))) learnCoin(held, type.typeArguments[0]);
  else if (!held.isCoin) held.type ??= typeText(type, fullName);
}

export function learnCoin(held: Holding, coinType?: MoveType | null): void {
  held.isCoin = true;
  if (coinType?.kind === 'datatype') held.coinType ??= typeText(coinType, fullName);
}

export function assetOf(held: Holding): Asset {
  const { from, isCoin, coinType, objectId, type, gasCoin, dependsOn } = held;
  const sum = held.amount === null ? null : String(held.amount);
  const [amount, beforeFee] = gasCoin ? [null, sum] : [sum, null];
  return { from, isCoin, coinType, amount, objectId, type, gasCoin, beforeFee, dependsOn };
}
