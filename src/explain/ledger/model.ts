import type { MoveCall } from '../../sui/transaction/transaction';
import type { Access, Fate } from './entries';
import { learnCoin, learnType, type Holding } from './holding';
import type { Ledger } from './ledger';
import { holdingsIn, type Slot } from './slots';

/** One call of one of Sui's own functions. Arguments are found by their place. */
export interface Step {
  ledger: Ledger;
  call: MoveCall;
  slots: Slot[];
  held(at: number): Holding[];
  /** The coins in an argument, which are of the call's type argument. */
  coins(at: number): Holding[];
  /** The objects in an argument, which are of the call's type argument. */
  items(at: number): Holding[];
  /** Records that the function borrows an argument. */
  use(at: number, access: Access): void;
  consume(all: Holding[], fate: Fate): void;
}

/** Does to the ledger what the function does, and gives its results. */
export type Model = ((step: Step) => Slot[]) | ((step: Step) => void);

/** By module, with its package's full ID, and then by function. */
export type Models = Record<string, Record<string, Model>>;

export function stepOf(ledger: Ledger, call: MoveCall, slots: Slot[]): Step {
  const held = (at: number): Holding[] => holdingsIn(slots[at]);
  const typed = (learn: typeof learnType) => (at: number) => {
    for (const each of held(at)) learn(each, call.typeArguments[0]?.type);
    return held(at);
  };
  return {
    ledger,
    call,
    slots,
    held,
    coins: typed(learnCoin),
    items: typed(learnType),
    use: (at, access) => held(at).forEach((each) => ledger.use(each, access)),
    consume: (all, fate) => all.forEach((each) => ledger.consume(each, fate)),
  };
}
