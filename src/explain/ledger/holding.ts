import { FRAMEWORK } from '../../sui/ids';
import { BALANCE_TYPE, COIN_TYPE } from '../../sui/move-object';
import { fullName, typeText, type MoveType } from '../../sui/values/move-type';
import { TOKEN_TYPE } from '../chain/objects';

/** A coin, a part of one, or an object. */
export interface Asset {
  /** Whose it is. Null where the transaction does not name its signer. */
  from: string | null;
  /** False also for an object that has not been read, and that no command uses as a coin. */
  isCoin: boolean;
  /** Also of a token or a stake, which has an `amount` and is no coin. */
  coinType: string | null;
  /** Null where it rests on a call, or on a coin that has not been read. */
  amount: bigint | null;
  /** Null for a part of a coin, and for most of what a command returns. */
  objectId: string | null;
  /** Of an object that is not a coin. */
  type: string | null;
  /** It holds all that is left of the gas coins. */
  gasCoin: boolean;
  /** The call that returned it, or on which its amount depends. */
  dependsOn: number | null;
  /** `held`: outside the wallet but `from`'s, as a kiosk's item is. `shared`: nobody's. */
  source: 'wallet' | 'held' | 'returned' | 'shared';
  /** The most that it can hold of the coins in the signer's wallet. Null for no known bound. */
  ownFunds: bigint | null;
  /** It is, or comes from, an input that has not been read. */
  isUnread: boolean;
  /** What of the signer's may be inside it, as a coin is in an `Option`. */
  contents: readonly Asset[];
  /** The call that gave it, where it is the whole of what that call gave in one result. */
  returnedBy: number | null;
}

/** An asset while the commands run. Splits and merges change it in place. */
export interface Holding extends Asset {
  kind: 'holding';
  /** It was there before the commands, and stays where it is unless one takes it. */
  isInput: boolean;
  /** The transaction takes it in so that no call can change it. */
  isReadOnly: boolean;
  /** It comes from a call into which something of the signer's went. */
  isPaidFor: boolean;
  /** A command has taken it by value. */
  isGone: boolean;
  mergedInto: Holding | null;
}

const FUNDS = [COIN_TYPE, BALANCE_TYPE];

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
    source: 'returned',
    ownFunds: 0n,
    isUnread: false,
    contents: [],
    returnedBy: null,
    isInput: false,
    isReadOnly: false,
    isPaidFor: false,
    isGone: false,
    mergedInto: null,
    ...known,
  };
}

/** Fills in what a parameter or a type argument says of it. Sui refuses a call where it is untrue. */
export function learnType(held: Holding, given: MoveType | null | undefined): void {
  const type = given?.kind === 'reference' ? given.target : given;
  if (type?.kind === 'vector') return learnType(held, type.element);
  if (type?.kind !== 'datatype') return;
  const name = fullName(type);
  if (FUNDS.includes(name)) return learnCoin(held, type.typeArguments[0]);
  if (held.isCoin) return;
  held.type ??= typeText(type, fullName);
  if (name === TOKEN_TYPE) learnUnit(held, type.typeArguments[0]);
}

export function learnCoin(held: Holding, coinType?: MoveType | null): void {
  held.isCoin = true;
  learnUnit(held, coinType);
}

function learnUnit(held: Holding, coinType?: MoveType | null): void {
  if (coinType?.kind === 'datatype') held.coinType ??= typeText(coinType, fullName);
}

/** `0x…::kiosk::Kiosk`, without its type arguments. Empty for a coin, and where it is not known. */
export function outerType({ type }: Pick<Asset, 'type'>): string {
  return type?.split('<', 1)[0] ?? '';
}

/** Sui's own types that carry a power, and whose names do not say so. */
const OTHER_CAPABILITIES = [
  'package::Publisher',
  'display::Display',
  'display_registry::Display',
  'balance::Supply',
].map((name) => `${FRAMEWORK}::${name}`);

export function isCapability(asset: Pick<Asset, 'type'>): boolean {
  const type = outerType(asset);
  return /Cap(ability)?(V?\d+)?$/.test(type) || OTHER_CAPABILITIES.includes(type);
}

/** Whether it is known to hold nothing. */
export function isEmpty({ isCoin, amount, gasCoin }: Asset): boolean {
  return isCoin && amount === 0n && !gasCoin;
}
