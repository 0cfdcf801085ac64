import { coinWithBalance, Inputs, Transaction } from '@mysten/sui/transactions';
import { toBase58 } from '@mysten/sui/utils';
import { describe, expect, test } from 'vitest';
import { SUI } from '../../src/movements/facts';
import { followTransaction } from '../../src/movements/follow';
import { amountText } from '../../src/sui/amount-text';
import { fullId } from '../../src/sui/ids';
import { parseTransaction } from '../../src/sui/transaction/parse-transaction';
import { parseTypeTag } from '../../src/sui/values/type-syntax';
import { describeShared, sharedText } from '../support/shared';

const [ME, THEM, APP, COIN, CAP] = ['a1', 'ba', 'abc', 'c1', 'ca'].map(fullId);
const TIDE = `${APP}::tide::TIDE`;
const UPGRADE_CAP = `${fullId('2')}::package::UpgradeCap`;
const fact = (fields) => ({ owner: ME, coinType: null, amount: null, name: null, ...fields });
const objects = {
  [COIN]: fact({ type: `0x2::coin::Coin<${TIDE}>`, coinType: TIDE, amount: '100' }),
  [CAP]: fact({ type: UPGRADE_CAP }),
};

function follow(build, facts = {}) {
  const tx = new Transaction();
  tx.setSender(ME);
  const call = (target, given, typeArguments = []) =>
    tx.moveCall({ target, arguments: given, typeArguments });
  build(tx, call);
  const json = JSON.stringify(tx.getData(), (_, it) => (typeof it === 'bigint' ? String(it) : it));
  return followTransaction(parseTransaction(json), facts);
}
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const taking = (...parameters) => ({ parameters, returns: [] });
const borrowed = (type, mutable) => ({ kind: 'reference', mutable, target: parseTypeTag(type) });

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
          [SUI],
        ),
    ],
    [
      'pay',
      (tx, call) => call('0x2::pay::split_and_transfer', [tx.gas, tx.pure.u64(7), to(tx)], [SUI]),
    ],
    [
      'public_transfer',
      (tx, call) =>
        call('0x2::transfer::public_transfer', [seven(tx), to(tx)], [`0x2::coin::Coin<${SUI}>`]),
    ],
    [
      'a balance',
      (tx, call) =>
        call(
          '0x2::balance::send_funds',
          [call('0x2::coin::into_balance', [seven(tx)], [SUI]), to(tx)],
          [SUI],
        ),
    ],
    [
      'a withdrawal',
      (tx, call) =>
        tx.transferObjects(
          [call('0x2::coin::redeem_funds', [tx.withdrawal({ amount: 7, type: SUI })], [SUI])],
          THEM,
        ),
    ],
    ['an intent', (tx) => tx.transferObjects([coinWithBalance({ balance: 7 })], THEM)],
  ])('%s', (_, build) => {
    expect(follow(build)).toMatchObject({
      sends: [{ to: THEM, from: ME, coinType: SUI, amount: '7' }],
      reach: [],
      warnings: [],
      followed: true,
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
  const moved = followTransaction(parseTransaction(JSON.stringify(json)));
  expect(moved.sends).toMatchObject([{ to: THEM, amount: '1000000' }]);
  expect(moved.warnings).toMatchObject([
    { code: 'high-gas', detail: expect.stringContaining('5,000 SUI') },
  ]);
  const malformed = JSON.stringify({ ...json, gasConfig: { budget: 'much' } });
  expect(() => parseTransaction(malformed)).toThrow(/gas cannot be read: budget/);
});

test('what is left of a coin is known only once the coin is read', () => {
  const build = (tx) => {
    tx.transferObjects([tx.splitCoins(COIN, [30])], ME);
    tx.transferObjects([COIN], THEM);
  };
  expect(follow(build).sends[1]).toMatchObject({ objectId: COIN, amount: null });
  expect(follow(build, { objects }).sends[1]).toMatchObject({ coinType: TIDE, amount: '70' });
});

test('an amount or a recipient that a call can change is not guessed', () => {
  const build = (tx, call) => {
    const to = tx.pure.address(ME);
    call(`${APP}::m::f`, [tx.object(COIN), to]);
    tx.transferObjects([COIN], to);
  };
  const coin = `0x2::coin::Coin<${TIDE}>`;
  const sent = (...types) => follow(build, { objects, signatures: [taking(...types)] }).sends;
  expect(sent(borrowed(coin, true), borrowed('address', true))).toMatchObject([
    { to: null, amount: null, dependsOn: 0 },
  ]);
  expect(sent(borrowed(coin, false), { kind: 'address' })).toMatchObject([
    { to: ME, amount: '100' },
  ]);
  expect(follow(build).sends).toMatchObject([{ to: null }]);
});

test("a coin merged into a sponsor's gas goes to the sponsor", () => {
  const moved = follow((tx) => {
    tx.setGasOwner(THEM);
    tx.mergeCoins(tx.gas, [COIN]);
  });
  expect(moved.sends).toMatchObject([{ from: ME, to: THEM, objectId: COIN, coinType: SUI }]);
});

test("a reservation of an address's balance counts for its amount", () => {
  const digest = toBase58(Uint8Array.of(9, ...Array(11).fill(0), ...Array(20).fill(0xac)));
  const reserved = Inputs.ObjectRef({ objectId: COIN, version: '0', digest });
  const moved = follow((tx) => tx.transferObjects([tx.object(reserved)], THEM));
  expect(moved.sends).toMatchObject([{ isCoin: true, amount: '9', objectId: null }]);
});

describe('warnings', () => {
  const lendCap = (tx, call) => call(`${APP}::m::f`, [tx.object(CAP)]);
  const sponsoring = (tx) => (tx.setSender(THEM), tx.setGasOwner(ME));
  test.each([
    ['the gas coin is sent', (tx) => tx.transferObjects([tx.gas], THEM), {}, ['whole-balance']],
    ['the gas coin goes home', (tx) => tx.transferObjects([tx.gas], ME), {}, []],
    ['the gas coin is lent', (tx, call) => call(`${APP}::m::f`, [tx.gas]), {}, ['whole-balance']],
    [
      "the gas coin's whole value is split off",
      (tx, call) =>
        tx.transferObjects(
          [tx.splitCoins(tx.gas, [call('0x2::coin::value', [tx.gas], [SUI])])],
          THEM,
        ),
      {},
      ['whole-balance'],
    ],
    [
      'a drain names its recipient as the sender',
      (tx) => (tx.setSender(THEM), tx.transferObjects([tx.gas], THEM)),
      { account: ME },
      ['whole-balance'],
    ],
    ['a cap is sent', (tx) => tx.transferObjects([CAP], THEM), { objects }, ['capability']],
    ['a cap goes home', (tx) => tx.transferObjects([CAP], ME), { objects }, []],
    [
      'the bytes say that it is a cap',
      (tx, call) =>
        call(
          '0x2::transfer::public_transfer',
          [tx.object(CAP), tx.pure.address(THEM)],
          [UPGRADE_CAP],
        ),
      {},
      ['capability'],
    ],
    [
      'a type is only named like a cap',
      (tx) => tx.transferObjects([CAP], THEM),
      { objects: { [CAP]: fact({ type: `${APP}::package::UpgradeCap` }) } },
      [],
    ],
    [
      'a call takes a cap',
      lendCap,
      { objects, signatures: [taking(parseTypeTag(UPGRADE_CAP))] },
      ['capability'],
    ],
    [
      'a call borrows a cap',
      lendCap,
      { objects, signatures: [taking(borrowed(UPGRADE_CAP, true))] },
      [],
    ],
    [
      'a call that cannot be read gets a cap',
      lendCap,
      { objects, signatures: [null] },
      ['capability'],
    ],
    [
      'an alias is added',
      (tx, call) => call('0x2::address_alias::add', [tx.object(COIN), tx.pure.address(THEM)]),
      {},
      ['account-handover'],
    ],
    [
      'another package has that function',
      (tx, call) => call(`${APP}::address_alias::add`, []),
      {},
      [],
    ],
    ['an allowance is made', (tx, call) => call('0x2::allowance::new', []), {}, ['allowance']],
    [
      "new code's cap is sent",
      (tx) => tx.transferObjects([tx.publish({ modules: [], dependencies: [] })], THEM),
      {},
      ['capability', 'new-code'],
    ],
    ['the signer sponsors', sponsoring, { account: ME }, ['pays-for-another']],
    ['the signer is sponsored', sponsoring, { account: THEM }, []],
    ['the budget is 10 SUI', (tx) => tx.setGasBudget(10e9), {}, []],
    ['the budget is more', (tx) => tx.setGasBudget(10e9 + 1), {}, ['high-gas']],
  ])('%s', (_, build, facts, expected) => {
    expect(codes(follow(build, facts))).toEqual(expected);
  });

  test('a name of 32 bytes is not taken for the spender', () => {
    const { warnings } = follow((tx, call) =>
      call('0x2::allowance::new', [tx.pure.string('x'.repeat(31)), tx.pure.address(THEM)]),
    );
    expect(warnings[0].detail).toContain(THEM);
  });
});

test('a step that cannot be read, or more work than any real transaction, is said to be unfollowed', () => {
  const of = (inputs, commands) =>
    followTransaction(parseTransaction(JSON.stringify({ version: 2, inputs, commands })));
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
  expect([padded.followed, codes(padded)]).toEqual([false, ['whole-balance']]);
});

test.each([
  ['7000000000', 9, '7'],
  ['1', 9, '0.000000001'],
  ['18446744073709551615', 6, '18,446,744,073,709.551615'],
  ['1000', 0, '1,000'],
])('%s at %i decimals is %s', (amount, decimals, text) => {
  expect(amountText(amount, decimals)).toBe(text);
});

describeShared('real unsigned transactions', () => {
  const read = (name, facts?) =>
    followTransaction(parseTransaction(sharedText('data/transactions', name)), facts);

  test('sending or staking the gas coin is all the SUI in those coins', () => {
    const [sent, staked] = [read('send-all-sui.b64'), read('stake-all-sui.b64')];
    expect([codes(sent), codes(staked)]).toEqual([['whole-balance'], ['whole-balance']]);
    expect(sent.sends).toMatchObject([{ gasCoin: true, coinType: SUI, amount: null }]);
    expect(sent.gas.payment).toHaveLength(3);
    expect(staked.reach).toMatchObject([
      { gasCoin: true, validator: expect.stringMatching(/^0x35f5/) },
    ]);
  });

  test("a sponsored one spends the sponsor's coins, and warns the sponsor alone", () => {
    const { gas, sends, warnings } = read('sponsored.b64');
    expect(gas).toMatchObject({
      owner: expect.stringMatching(/^0x7729/),
      budget: '20000000',
      price: '1000',
    });
    expect(sends).toMatchObject(Array(2).fill({ from: gas.owner, amount: '100' }));
    expect(warnings).toEqual([]);
    expect(codes(read('sponsored.b64', { account: gas.owner }))).toEqual(['pays-for-another']);
  });

  test('a swap puts 1 SUI into a call, with no warning', () => {
    expect(read('aftermath-v1.json')).toMatchObject({
      reach: [{ coinType: SUI, amount: '1000000000' }],
      warnings: [],
    });
  });
});
