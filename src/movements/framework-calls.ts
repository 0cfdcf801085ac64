import { fullId } from '../sui/ids';
import type { MoveCall } from '../sui/transaction/transaction';
import { FRAMEWORK, SUI } from './facts';
import { holding, learnCoin, learnType, type Holding } from './holding';
import type { Ledger } from './ledger';
import { addressIn, holdingsIn, plain, readSlot, type Slot } from './slots';

interface Step {
  ledger: Ledger;
  call: MoveCall;
  slots: Slot[];
  /** The coins in an argument, which are of the call's type argument. */
  coins(at: number): Holding[];
}

/** Does to the ledger what the function does, and gives its results. */
type Model = (step: Step) => Slot[];

const nothing =
  (act: (step: Step) => void): Model =>
  (step) => (act(step), []);

const same: Model = ({ coins }) => coins(0);

const split: Model = ({ ledger, coins, slots }) => coins(0).map((it) => ledger.split(it, slots[1]));

const join = nothing(({ ledger, coins }) => {
  const [into] = coins(0);
  if (into) for (const coin of coins(1)) ledger.merge(into, coin);
});

const sendCoins = nothing(({ ledger, coins, slots }) => {
  for (const coin of coins(0)) ledger.send(coin, addressIn(slots[1]));
});

const transfer = nothing(({ ledger, call, slots }) => {
  for (const held of holdingsIn(slots[0])) {
    learnType(held, call.typeArguments[0]?.type);
    ledger.send(held, addressIn(slots[1]));
  }
});

const zero: Model = ({ ledger, call }) => {
  const coin = holding({ from: ledger.sender, amount: 0n });
  learnCoin(coin, call.typeArguments[0]?.type);
  return [coin];
};

const value: Model = ({ ledger, coins }) =>
  coins(0).map(({ amount, gasCoin }) =>
    amount === null || gasCoin
      ? { ...plain(null, ledger.command), isAllGas: gasCoin }
      : plain({ kind: 'integer', value: String(amount) }),
  );

const stake: Model = ({ ledger, call, slots }) => {
  for (const coin of holdingsIn(slots[1])) {
    Object.assign(coin, { isCoin: true, coinType: SUI });
    ledger.give(coin, call, 'take', addressIn(slots[2]));
  }
  const type = `${fullId('3')}::staking_pool::StakedSui`;
  return [holding({ from: ledger.sender, type, dependsOn: ledger.command })];
};

/** It stakes the amount that is given, or else all, and hands the rest back to the sender. */
const stakeSeveral = nothing(({ ledger, call, slots }) => {
  const [first, ...others] = holdingsIn(slots[1]);
  if (!first) return;
  Object.assign(first, { isCoin: true, coinType: SUI });
  for (const coin of others) ledger.merge(first, coin);
  const typeArguments = [{ kind: 'u64' } as const];
  const option = { package: fullId('1'), module: 'option', name: 'Option', typeArguments };
  const size = readSlot(slots[2], { kind: 'datatype', ...option });
  const isAll = size?.kind === 'option' && size.value === null;
  const part = plain(size?.kind === 'option' ? size.value : null);
  ledger.give(isAll ? first : ledger.split(first, part), call, 'take', addressIn(slots[3]));
  ledger.keep(first);
});

const OF_COINS_AND_BALANCES = {
  split,
  join,
  zero,
  value,
  redeem_funds: same,
  send_funds: sendCoins,
};

const MODELS: Record<string, Record<string, Model>> = {
  [`${FRAMEWORK}::transfer`]: { public_transfer: transfer, public_party_transfer: transfer },
  [`${FRAMEWORK}::party`]: { single_owner: ({ slots }) => slots.slice(0, 1) },
  [`${FRAMEWORK}::sui`]: { transfer: sendCoins },
  [`${FRAMEWORK}::tx_context`]: {
    sender: ({ ledger: { sender } }) => [
      plain(sender === null ? null : { kind: 'address', value: sender }),
    ],
  },
  [`${FRAMEWORK}::coin`]: {
    ...OF_COINS_AND_BALANCES,
    into_balance: same,
    from_balance: same,
    take: split,
    put: join,
    destroy_zero: () => [],
  },
  [`${FRAMEWORK}::balance`]: {
    ...OF_COINS_AND_BALANCES,
    destroy_zero: () => [],
    withdraw_all: ({ coins }) =>
      coins(0).map((coin) => {
        const all = { ...coin };
        Object.assign(coin, { amount: 0n, gasCoin: false, dependsOn: null });
        return all;
      }),
  },
  [`${FRAMEWORK}::pay`]: {
    join,
    join_vec: join,
    join_vec_and_transfer: sendCoins,
    keep: nothing(({ ledger, coins }) => coins(0).forEach((coin) => ledger.keep(coin))),
    split: nothing(({ ledger, coins, slots }) => {
      for (const coin of coins(0)) ledger.keep(ledger.split(coin, slots[1]));
    }),
    split_vec: nothing(({ ledger, coins, slots }) => {
      if (!ledger.hasRoomFor(0)) return;
      const sizes = readSlot(slots[1], { kind: 'vector', element: { kind: 'u64' } });
      const parts = sizes?.kind === 'vector' ? sizes.items : [null];
      if (!ledger.hasRoomFor(parts.length)) return;
      for (const coin of coins(0).slice(0, 1))
        for (const part of parts) ledger.keep(ledger.split(coin, plain(part)));
    }),
    split_and_transfer: nothing(({ ledger, coins, slots }) => {
      for (const coin of coins(0)) ledger.send(ledger.split(coin, slots[1]), addressIn(slots[2]));
    }),
  },
  [`${fullId('3')}::sui_system`]: {
    request_add_stake: stake,
    request_add_stake_non_entry: stake,
    request_add_stake_mul_coin: stakeSeveral,
  },
};

/** The results of one of Sui's own functions for coins and transfers. Null for any other call. */
export function runFrameworkCall(ledger: Ledger, call: MoveCall, slots: Slot[]): Slot[] | null {
  const models = MODELS[`${call.target}::${call.module}`];
  const model = models && Object.hasOwn(models, call.function) ? models[call.function] : null;
  if (!model) return null;
  function coins(at: number): Holding[] {
    const held = holdingsIn(slots[at]);
    for (const coin of held) learnCoin(coin, call.typeArguments[0]?.type);
    return held;
  }
  return model({ ledger, call, slots, coins });
}
