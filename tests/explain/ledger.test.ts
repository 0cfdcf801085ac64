import { coinWithBalance, Inputs } from '@mysten/sui/transactions';
import { toBase58 } from '@mysten/sui/utils';
import { describe, expect, test } from 'vitest';
import { amountText } from '../../src/sui/amount-text';
import { fullId } from '../../src/sui/ids';
import { parseTransaction } from '../../src/sui/transaction/parse-transaction';
import { coinOf, explained, ME, O, referenceTo, SHARED, SUI, THEM, TIDE } from './scene';

const fromJson = (json) => explained(() => {}, { transaction: JSON.stringify(json), objects: [] });

describe('a payment of 7 MIST is followed through', () => {
  const seven = (tx) => tx.splitCoins(tx.gas, [7]);
  const to = (tx) => tx.pure.address(THEM);
  test.each([
    ['a split', (tx) => tx.transferObjects([seven(tx)], THEM)],
    [
      'a merge',
      (tx) => {
        const [a, b] = tx.splitCoins(tx.gas, [3, 4]);
        tx.mergeCoins(a, [b]);
        tx.transferObjects([a], THEM);
      },
    ],
    [
      'a vector',
      (tx, call) =>
        call(
          '0x2::pay::join_vec_and_transfer',
          [tx.makeMoveVec({ elements: [seven(tx)] }), to(tx)],
          SUI,
        ),
    ],
    [
      'pay',
      (tx, call) => call('0x2::pay::split_and_transfer', [tx.gas, tx.pure.u64(7), to(tx)], SUI),
    ],
    [
      'public_transfer',
      (tx, call) =>
        call('0x2::transfer::public_transfer', [seven(tx), to(tx)], `0x2::coin::Coin<${SUI}>`),
    ],
    [
      'a balance',
      (tx, call) =>
        call(
          '0x2::balance::send_funds',
          [call('0x2::coin::into_balance', [seven(tx)], SUI), to(tx)],
          SUI,
        ),
    ],
    [
      'a withdrawal',
      (tx, call) =>
        tx.transferObjects(
          [call('0x2::coin::redeem_funds', [tx.withdrawal({ amount: 7, type: SUI })], SUI)],
          THEM,
        ),
    ],
    ['an intent', (tx) => tx.transferObjects([coinWithBalance({ balance: 7 })], THEM)],
  ])('%s', (_, build) => {
    expect(explained(build)).toMatchObject({
      sends: [{ to: THEM, from: ME, coinType: SUI, amount: '7' }],
      reach: [],
      warnings: [],
      followed: true,
      settled: true,
    });
  });
});

test("an old SDK's values are read, and so is an amount in any spelling that a wallet takes", () => {
  const input = (index, value) => ({ kind: 'Input', index, value, type: 'pure' });
  const [amount, address] = [input(0, 1000000), input(1, THEM)];
  const transactions = [
    { kind: 'SplitCoins', coin: { kind: 'GasCoin' }, amounts: [amount] },
    { kind: 'TransferObjects', objects: [{ kind: 'Result', index: 0 }], address },
  ];
  const json = {
    version: 1,
    gasConfig: { budget: '0x48c27395000' },
    inputs: [amount, address],
    transactions,
  };
  const moved = fromJson(json);
  expect(moved.sends).toMatchObject([{ to: THEM, amount: '1000000' }]);
  expect(moved.warnings).toMatchObject([
    { code: 'high-gas', detail: expect.stringContaining('5,000 SUI') },
  ]);
  const malformed = JSON.stringify({ ...json, gasConfig: { budget: 'much' } });
  expect(() => parseTransaction(malformed)).toThrow(/gas cannot be read: budget/);
});

test('what is left of a coin is known only once the coin is read', () => {
  const build = (tx) => {
    tx.transferObjects([tx.splitCoins(O.coin, [30])], ME);
    tx.transferObjects([O.coin], THEM);
  };
  expect(explained(build).sends[1]).toMatchObject({ coinType: TIDE, amount: '70' });
  expect(explained(build, { objects: [] })).toMatchObject({
    sends: [{}, { objectId: O.coin, amount: null }],
    unread: expect.arrayContaining(['objects']),
    settled: false,
  });
});

test('an amount or a recipient that a call can change is not guessed', () => {
  const through = (name) => (tx, call) => {
    const to = tx.pure.address(ME);
    call(name, [O.coin, to]);
    tx.transferObjects([O.coin], to);
  };
  expect(explained(through('redirect')).sends).toMatchObject([
    { to: null, amount: null, dependsOn: 0 },
  ]);
  expect(explained(through('inspect')).sends).toMatchObject([{ to: ME, amount: '100' }]);
  expect(explained(through('inspect'), { objects: [] }).sends).toMatchObject([{ to: null }]);
});

test("a coin merged into a sponsor's gas goes to the sponsor", () => {
  const coin = coinOf('second', SUI, 9n);
  const { sends } = explained((tx) => {
    tx.setGasOwner(THEM);
    tx.setGasPayment([referenceTo(O.theirGas)]);
    tx.mergeCoins(tx.gas, [coin]);
  });
  expect(sends).toMatchObject([{ from: ME, to: THEM, objectId: coin, amount: '9' }]);
});

test("an object's real owner counts where the transaction does not say how it is owned", () => {
  const merged = (into) => {
    const transaction = JSON.stringify({
      version: 2,
      sender: ME,
      inputs: [into, O.coin].map((objectId) => ({ UnresolvedObject: { objectId } })),
      commands: [{ MergeCoins: { destination: { Input: 0 }, sources: [{ Input: 1 }] } }],
    });
    return explained((tx) => [into, O.coin].map((id) => tx.object(id)), { transaction });
  };
  expect(merged(coinOf('mine', TIDE, 1n))).toMatchObject({ codes: [], settled: true });
  expect(merged(coinOf('open', TIDE, 1n, SHARED)).codes).toContain('open-to-anyone');
});

test("a call's result is the signer's to lose once their own coin is merged into it", () => {
  const { lead } = explained((tx, call) => {
    const out = call('swap', [O.pool, call('0x2::coin::zero', [], SUI)]);
    tx.mergeCoins(out, [O.coin]);
    call('swap_back', [O.pool, out]);
  });
  expect(lead).toMatch(/^You put .*“TIDE”.* into .*swap_back/);
});

test('an amount that is drawn on a balance is not calm until that balance is read', () => {
  const build = (tx) => tx.transferObjects([coinWithBalance({ type: TIDE, balance: 99 })], THEM);
  expect(explained(build).codes).toEqual(['most-of-balance']);
  expect(explained(build, { balances: {} })).toMatchObject({
    codes: [],
    unread: ['balances'],
    review: { mark: 'unavailable' },
  });
});

test("a reservation of an address's balance counts for its amount", () => {
  const digest = toBase58(Uint8Array.of(9, ...Array(11).fill(0), ...Array(20).fill(0xac)));
  const reserved = Inputs.ObjectRef({ objectId: fullId('c1'), version: '0', digest });
  const { sends } = explained((tx) => tx.transferObjects([tx.object(reserved)], THEM));
  expect(sends).toMatchObject([{ isCoin: true, amount: '9', objectId: null }]);
});

test('a step that cannot be read, or more work than any real transaction, is said to be unfollowed', () => {
  const of = (inputs, commands) => fromJson({ version: 2, inputs, commands });
  expect(of([], [{ Mystery: {} }]).followed).toBe(false);
  const inputs = Array.from({ length: 2000 }, (_, at) => ({
    UnresolvedObject: { objectId: fullId(`1${at}`) },
  }));
  const vector = { MakeMoveVec: { elements: inputs.map((_, Input) => ({ Input })) } };
  const call = {
    MoveCall: { package: '0x2', module: 'coin', function: 'split', arguments: [{ Result: 0 }] },
  };
  const drain = { TransferObjects: { objects: [{ GasCoin: true }], address: { Input: 0 } } };
  const padded = of(inputs, [vector, ...Array(4000).fill(call), drain]);
  expect([padded.followed, padded.codes]).toEqual([false, ['whole-balance']]);
});

test.each([
  ['7000000000', 9, '7'],
  ['1', 9, '0.000000001'],
  ['18446744073709551615', 6, '18,446,744,073,709.551615'],
  ['1000', 0, '1,000'],
])('%s at %i decimals is %s', (amount, decimals, text) => {
  expect(amountText(amount, decimals)).toBe(text);
});
