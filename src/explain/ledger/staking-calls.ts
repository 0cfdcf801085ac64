import { STANDARD_LIBRARY, SUI_SYSTEM } from '../../sui/ids';
import { SUI_TYPE } from '../../sui/known-coins';
import { STAKE_TYPE } from '../../sui/move-object';
import type { MoveType } from '../../sui/values/move-type';
import type { Holding } from './holding';
import type { Model, Models, Step } from './model';
import { addressIn, plain, readSlot } from './slots';

const OPTIONAL_AMOUNT: MoveType = {
  kind: 'datatype',
  package: STANDARD_LIBRARY,
  module: 'option',
  name: 'Option',
  typeArguments: [{ kind: 'u64' }],
};

const sui = ({ held }: Step, at: number): Holding[] =>
  held(at).map((coin) => Object.assign(coin, { isCoin: true, coinType: SUI_TYPE }));

const stakes = ({ held }: Step, at: number): Holding[] =>
  held(at).map((stake) => Object.assign(stake, { type: STAKE_TYPE, coinType: SUI_TYPE }));

/** Gives the stake that the coin becomes. */
function stake({ ledger }: Step, coin: Holding, validator: string | null): Holding {
  const contents = [{ ...coin }, ...coin.contents];
  ledger.consume(coin, { kind: 'staked', validator });
  return ledger.returned({ type: STAKE_TYPE, coinType: SUI_TYPE, amount: coin.amount, contents });
}

/** The stake goes to the sender, which is a gift only where the coin was the sponsor's. */
function stakeForSender(step: Step, coin: Holding, validator: string | null): void {
  const made = stake(step, coin, validator);
  if (coin.from === made.from) made.isInput = true;
  else step.ledger.keep(Object.assign(made, { from: coin.from }));
}

/** It stakes the amount that is given, or else all, and hands the rest back to the sender. */
const stakeSeveral: Model = (step) => {
  const { ledger, slots } = step;
  const [first, ...others] = sui(step, 1);
  if (!first) return;
  for (const coin of others) ledger.merge(first, coin);
  const size = readSlot(slots[2], OPTIONAL_AMOUNT);
  const isAll = size?.kind === 'option' && size.value === null;
  const part = plain(size?.kind === 'option' ? size.value : null);
  stakeForSender(step, isAll ? first : ledger.split(first, part), addressIn(slots[3]));
  ledger.keep(first);
};

/** Gives the SUI that the stake becomes, with its rewards. */
function unstake(step: Step): Holding {
  const all = stakes(step, 1);
  const contents = all.flatMap((it) => it.contents);
  step.consume(all, { kind: 'unstaked' });
  return step.ledger.returned({ isCoin: true, coinType: SUI_TYPE, contents });
}

export const STAKING_CALLS: Models = {
  [`${SUI_SYSTEM}::sui_system`]: {
    request_add_stake(step) {
      for (const coin of sui(step, 1)) stakeForSender(step, coin, addressIn(step.slots[2]));
    },
    request_add_stake_non_entry: (step) =>
      sui(step, 1).map((coin) => stake(step, coin, addressIn(step.slots[2]))),
    request_add_stake_mul_coin: stakeSeveral,
    request_withdraw_stake: (step) => step.ledger.keep(unstake(step)),
    request_withdraw_stake_non_entry: (step) => [unstake(step)],
  },
  [`${SUI_SYSTEM}::staking_pool`]: {
    split: (step) => stakes(step, 0).map((it) => step.ledger.split(it, step.slots[1])),
    split_staked_sui(step) {
      for (const it of stakes(step, 0)) step.ledger.keep(step.ledger.split(it, step.slots[1]));
    },
    join_staked_sui(step) {
      const [into] = stakes(step, 0);
      if (into) for (const other of stakes(step, 1)) step.ledger.merge(into, other);
    },
  },
};
