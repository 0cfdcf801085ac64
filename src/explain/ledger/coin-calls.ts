import { FRAMEWORK, fullId } from '../../sui/ids';
import { TOKEN_TYPE } from '../chain/objects';
import { learnCoin, outerType, type Holding } from './holding';
import type { Model, Models, Step } from './model';
import { addressIn, integerIn, itemsIn, plain, readSlot } from './slots';

/** An `ActionRequest`, a count or the like, which holds nothing. */
const noAsset = () => [plain(null)];

const addressSlot = (value: string | null) => plain(value ? { kind: 'address', value } : null);

const same: Model = ({ coins }) => coins(0);

const split: Model = ({ ledger, coins, slots }) => coins(0).map((it) => ledger.split(it, slots[1]));

const join: Model = ({ ledger, coins }) => {
  const [into] = coins(0);
  if (into) for (const coin of coins(1)) ledger.merge(into, coin);
  return noAsset();
};

const sendCoins: Model = ({ ledger, coins, slots }) => {
  for (const coin of coins(0)) ledger.send(coin, addressIn(slots[1]));
};

const transfer: Model = ({ ledger, items, slots }) => {
  for (const item of items(0)) ledger.send(item, addressIn(slots[1]));
};

function made({ ledger, call }: Step, amount: bigint | null): Holding {
  const coin = ledger.add({ amount });
  learnCoin(coin, call.typeArguments[0]?.type);
  return coin;
}

const zero: Model = (step) => [made(step, 0n)];

/** It aborts unless the coin is empty, so nothing is lost. */
const destroyZero: Model = ({ held }) => {
  for (const coin of held(0)) Object.assign(coin, { isGone: true, amount: 0n, ownFunds: 0n });
};

const value: Model = ({ ledger, coins }) =>
  coins(0).map((coin) =>
    coin.amount === null || coin.gasCoin
      ? { ...plain(null, ledger.command), allOf: coin }
      : plain({ kind: 'integer', value: String(coin.amount) }),
  );

function mint(step: Step, asToken = false): Holding {
  const { ledger, use, slots } = step;
  use(0, 'change');
  const coin = made(step, integerIn(slots[1]));
  if (asToken) toToken(coin);
  ledger.acts.push({ command: ledger.command, kind: 'minted', asset: { ...coin } });
  return coin;
}

const burn: Model = ({ use, consume, coins }) => {
  use(0, 'change');
  consume(coins(1), { kind: 'burned' });
  return noAsset();
};

/** A token is counted like a coin, and its policy says what can be done with it. */
function toToken(held: Holding): Holding {
  return Object.assign(held, { isCoin: false, type: `${TOKEN_TYPE}<${held.coinType ?? '…'}>` });
}

const tokens = ({ coins }: Step, at: number): Holding[] => coins(at).map(toToken);

const OF_COINS_AND_BALANCES = {
  split,
  join,
  zero,
  value,
  destroy_zero: destroyZero,
  redeem_funds: same,
  send_funds: sendCoins,
};

export const COIN_CALLS: Models = {
  [`${FRAMEWORK}::transfer`]: {
    public_transfer: transfer,
    public_party_transfer: transfer,
    public_freeze_object: ({ consume, items }) => consume(items(0), { kind: 'frozen' }),
    public_share_object({ ledger, items }) {
      for (const item of items(0)) {
        // A kiosk answers to its cap wherever it is, and what was shared already does not move.
        const isSafe = outerType(item) === `${FRAMEWORK}::kiosk::Kiosk` || item.source === 'shared';
        if (isSafe && item.isInput) ledger.use(item, 'change');
        else if (isSafe) item.isGone = true;
        else ledger.consume(item, { kind: 'opened', objectId: null });
      }
    },
  },
  [`${FRAMEWORK}::party`]: { single_owner: ({ slots }) => [addressSlot(addressIn(slots[0]))] },
  [`${FRAMEWORK}::sui`]: { transfer: sendCoins },
  [`${FRAMEWORK}::tx_context`]: { sender: ({ ledger }) => [addressSlot(ledger.parties.sender)] },
  [`${FRAMEWORK}::coin`]: {
    ...OF_COINS_AND_BALANCES,
    into_balance: same,
    from_balance: same,
    take: split,
    put: join,
    mint: (step) => [mint(step)],
    mint_balance: (step) => [mint(step)],
    mint_and_transfer: (step) => step.ledger.send(mint(step), addressIn(step.slots[2])),
    burn,
    burn_balance: burn,
  },
  [`${FRAMEWORK}::balance`]: {
    ...OF_COINS_AND_BALANCES,
    withdraw_all: ({ ledger, coins }) => coins(0).map((coin) => ledger.drain(coin)),
  },
  [`${FRAMEWORK}::funds_accumulator`]: {
    withdrawal_split({ ledger, held, slots }) {
      const amount = integerIn(slots[1], 'u256');
      const size = plain(amount === null ? null : { kind: 'integer', value: String(amount) });
      return held(0).map((funds) => ledger.split(funds, size));
    },
  },
  [`${FRAMEWORK}::pay`]: {
    join,
    join_vec: join,
    join_vec_and_transfer: sendCoins,
    keep: ({ ledger, coins }) => coins(0).forEach((coin) => ledger.keep(coin)),
    split({ ledger, coins, slots }) {
      for (const coin of coins(0)) ledger.keep(ledger.split(coin, slots[1]));
    },
    split_vec({ ledger, coins, slots }) {
      if (!ledger.hasRoomFor(0)) return;
      const sizes = itemsIn(slots[1], { kind: 'u64' }) ?? [null];
      if (!ledger.hasRoomFor(sizes.length)) return;
      for (const coin of coins(0).slice(0, 1))
        for (const size of sizes) ledger.keep(ledger.split(coin, plain(size)));
    },
    divide_and_keep({ ledger, coins }) {
      for (const coin of coins(0)) ledger.keep(ledger.split(coin, plain(null)));
    },
    split_and_transfer({ ledger, coins, slots }) {
      for (const coin of coins(0)) ledger.send(ledger.split(coin, slots[1]), addressIn(slots[2]));
    },
  },
  [`${FRAMEWORK}::token`]: {
    mint: (step) => [mint(step, true)],
    from_coin: (step) => [...tokens(step, 0).slice(0, 1), ...noAsset()],
    to_coin: ({ coins }) => [
      ...coins(0).map((token) => Object.assign(token, { type: null })),
      ...noAsset(),
    ],
    split: (step) => tokens(step, 0).map((token) => step.ledger.split(token, step.slots[1])),
    join(step) {
      const [into] = tokens(step, 0);
      if (into) for (const token of tokens(step, 1)) step.ledger.merge(into, token);
    },
    keep: (step) => tokens(step, 0).forEach((token) => step.ledger.keep(token)),
    transfer(step) {
      for (const token of tokens(step, 0)) step.ledger.send(token, addressIn(step.slots[1]));
      return noAsset();
    },
    spend(step) {
      step.consume(tokens(step, 0), { kind: 'burned' });
      return noAsset();
    },
  },
  [`${fullId('b')}::bridge`]: {
    send_token({ consume, coins, slots }) {
      const chain = integerIn(slots[1], 'u8');
      const address = readSlot(slots[2], { kind: 'vector', element: { kind: 'u8' } });
      // The bridge aborts on an address of any other length.
      const isWhole = address?.kind === 'byte-vector' && address.hex.length === 40;
      const to = isWhole ? `0x${address.hex}` : null;
      consume(coins(3), { kind: 'bridged', to, chain: chain === null ? null : Number(chain) });
    },
  },
};
