import { bcs } from '@mysten/sui/bcs';
import { coinWithBalance, Inputs, Transaction } from '@mysten/sui/transactions';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/base/errors';
import { fullId } from '../../../src/sui/ids';
import { transactionFromChain } from '../../../src/sui/transaction/from-bcs';
import { looksLikeTransaction } from '../../../src/sui/transaction/looks-like-transaction';
import { outline } from '../../support/explained';
import { describeShared, sharedJson } from '../../support/shared';

const [APP, COIN, SENDER, POOL] = ['a99', 'c014', '5e4d', 'b001'].map(fullId);
const DIGEST = 'C2L7ChM9DQcAhugbfNQjNL7aVQEZcCdSAyxA7muSqon7';
const texts = (text: string) => outline(text).commands.map((command) => command.text);
const base64 = (...parts) => Buffer.concat(parts.map((it) => Buffer.from(it))).toString('base64');

function sample() {
  const tx = new Transaction();
  tx.setSender(SENDER);
  tx.setGasPrice(1000);
  tx.setGasBudget(5_000_000);
  tx.setGasPayment([{ objectId: fullId('9a5'), version: 1, digest: DIGEST }]);
  const pool = Inputs.SharedObjectRef({ objectId: POOL, initialSharedVersion: 1, mutable: true });
  const [coin, change] = tx.splitCoins(tx.gas, [1000, 5]);
  tx.mergeCoins(tx.gas, [change]);
  const coins = tx.makeMoveVec({ type: `0x2::coin::Coin<0x2::sui::SUI>`, elements: [coin] });
  const out = tx.moveCall({
    target: `${APP}::pool::swap`,
    typeArguments: [`vector<${COIN}::tide::TIDE>`],
    arguments: [tx.object(pool), coins, tx.pure.u16(7)],
  });
  tx.transferObjects([out], SENDER);
  return tx;
}

const SAMPLE_TEXTS = [
  'SplitCoins(coin: gas, amount: 1000, amount: 5)',
  'MergeCoins(into: gas, coin: result 0.1)',
  'MakeMoveVec<0x2::coin::Coin<0x2::sui::SUI>>(result 0.0)',
  'pool::swap<vector<0xc014::tide::TIDE>>(0xb001, result 2, bytes(0700))',
  `TransferObjects(object: result 3, to: ${SENDER})`,
];

const data = await sample().build();
const kind = await sample().build({ onlyTransactionKind: true });
const json = await sample().toJSON();

function withCommand(command) {
  const parsed = JSON.parse(json);
  return JSON.stringify({ ...parsed, commands: [...parsed.commands, command] });
}

describe('one transaction reads the same', () => {
  const hex = Buffer.from(data).toString('hex');
  const signed = bcs.SenderSignedData.serialize([
    {
      intentMessage: {
        intent: { scope: { TransactionData: true }, version: { V0: true }, appId: { Sui: true } },
        value: bcs.TransactionData.parse(data),
      },
      txSignatures: ['AAAA'],
    },
  ]).toBase64();

  test.each([
    ['Base64', base64(data)],
    ['Base64 in quotes, over several lines', `"${base64(data).replace(/.{64}/g, '$&\r\n')}"\n`],
    ['Base64 for URLs', Buffer.from(data).toString('base64url')],
    ['hex', hex],
    ['hex with 0x, in capitals', `0x${hex.toUpperCase()}`],
    ['data after an intent', base64([0, 0, 0], data)],
    ['a kind', base64(kind)],
    ['a kind after an intent', base64([0, 0, 0], kind)],
    ['signed data', signed],
    ['JSON of version 2', json],
    ['JSON after a byte-order mark', `\ufeff${json}`],
    ['JSON of version 1', sample().serialize()],
  ])('as %s', (_, text) => {
    expect(looksLikeTransaction(text)).toBe(true);
    expect(texts(text)).toEqual(SAMPLE_TEXTS);
    expect(outline(text)).toMatchObject({
      complete: true,
      packages: [
        { target: APP, role: 'called' },
        { target: fullId('2'), role: 'type' },
        { target: COIN, role: 'type' },
      ],
    });
  });

  test('with the digest that it will have on the chain', async () => {
    const digest = await sample().getDigest();
    expect(outline(base64([0, 0, 0], data))).toMatchObject({ digest, sender: SENDER });
    expect(outline(base64(kind))).toMatchObject({ digest: null, sender: null });
  });
});

test('a transaction of Sui itself is named for its kind', () => {
  const ConsensusCommitPrologue = { epoch: 1, round: 2, commitTimestampMs: 3 };
  const V1 = { ...bcs.TransactionData.parse(data).V1, kind: { ConsensusCommitPrologue } };
  expect(transactionFromChain(bcs.TransactionData.serialize({ V1 }).toBytes())).toMatchObject({
    systemKind: 'ConsensusCommitPrologue',
    commands: [],
  });
});

describe('JSON that a wallet has yet to resolve', () => {
  test('keeps MVR names, plain values and bare object IDs', () => {
    const text = JSON.stringify({
      version: 2,
      inputs: [{ UnresolvedObject: { objectId: '0x6' } }, { UnresolvedPure: { value: ['a', 1] } }],
      commands: [
        {
          MoveCall: {
            package: 'org.sui/app/2',
            module: 'm',
            function: 'f',
            ...{ typeArguments: ['@org/coin::c::C'], arguments: [{ Input: 0 }, { Input: 1 }] },
          },
        },
      ],
    });
    expect(texts(text)).toEqual(['m::f<@org/coin::c::C>(0x6, unresolved(["a",1]))']);
    expect(outline(text).packages).toEqual([
      { target: '@org/app/2', name: '@org/app/2', role: 'called' },
      { target: '@org/coin', name: '@org/coin', role: 'type' },
    ]);
  });

  test("lists the coin of the SDK's coin intent", async () => {
    const tx = new Transaction();
    tx.transferObjects([coinWithBalance({ type: `${COIN}::tide::TIDE`, balance: 5 })], SENDER);
    const view = outline(await tx.toJSON({ supportedIntents: ['CoinWithBalance'] }));
    expect(view.commands[0]).toMatchObject({ kind: 'Intent', name: 'CoinWithBalance' });
    expect(view.packages.map(({ target }) => target)).toEqual([fullId('2'), COIN]);
    expect(view.complete).toBe(true);
  });

  test('shows a withdrawal from an address balance, and lists its coin', () => {
    const FundsWithdrawal = {
      reservation: { MaxAmountU64: '18446744073709551615' },
      typeArg: { Balance: `${COIN}::tide::TIDE` },
      withdrawFrom: { Sender: true },
    };
    const commands = [{ MakeMoveVec: { type: null, elements: [{ Input: 0 }] } }];
    const text = JSON.stringify({ version: 2, inputs: [{ FundsWithdrawal }], commands });
    expect(texts(text)).toEqual([
      'MakeMoveVec(withdraw(18446744073709551615 of 0xc014::tide::TIDE from sender))',
    ]);
    expect(outline(text).packages).toEqual([{ target: COIN, name: null, role: 'type' }]);
  });
});

describe('a page cannot hide a call', () => {
  const call = { package: '0xbad', module: 'm', function: 'f', typeArguments: [], arguments: [] };
  const merge = { destination: { GasCoin: true }, sources: [] };

  test.each([
    ['of a kind that we do not know', { Teleport: call }],
    ['that names two kinds', { MergeCoins: merge, MoveCall: call }],
    ['whose $kind says otherwise', { $kind: 'MoveCall', MergeCoins: merge }],
    ['whose package is no ID', { MoveCall: { ...call, package: 7 } }],
    ['that is an intent of its own', { $Intent: { name: 'Drain', inputs: {}, data: {} } }],
    ['named after a property of every object', { constructor: call }],
  ])('in a command %s', (_, command) => {
    expect(outline(withCommand(command)).complete).toBe(false);
    expect(texts(withCommand(command))).toEqual([...SAMPLE_TEXTS, expect.any(String)]);
  });

  test('behind arguments and types that cannot be read', () => {
    const broken = { typeArguments: ['<', 4], arguments: [{ Input: 99 }, null] };
    const { packages, commands } = outline(withCommand({ MoveCall: { ...call, ...broken } }));
    expect(packages).toContainEqual({ target: fullId('bad'), name: null, role: 'called' });
    expect(commands.at(-1)).toMatchObject({
      text: 'm::f<"<", "4">(unresolved({"Input":99}), unresolved(null))',
      problem: 'There is no input 99.',
    });
  });

  test('behind a name that reads as another call', () => {
    const [text] = texts(withCommand({ MoveCall: { ...call, function: 'ok()\u202e' } })).slice(-1);
    expect(text).toBe(String.raw`m::"ok()\u{202e}"()`);
  });

  test('behind so many large arguments that they cannot all be shown', () => {
    const inputs = [{ Pure: { bytes: base64(new Uint8Array(16_000)) } }];
    const flood = { MoveCall: { ...call, package: APP, arguments: Array(500).fill({ Input: 0 }) } };
    const commands = [...Array(20).fill(flood), { MoveCall: call }];
    const view = outline(JSON.stringify({ version: 2, inputs, commands }));
    expect(view.packages.map(({ target }) => target)).toEqual([APP, fullId('bad')]);
    expect(view.commands[1].problem).toContain('too large');
    expect(JSON.stringify(view).length).toBeLessThan(8_000_000);
  });

  test('in bytes that are one transaction as data and another as a kind', () => {
    // As a kind: no inputs, and one call whose package starts with the data's input and commands.
    const asData = [0, 0, 1, 0, 0, 0];
    const [sender, gas] = [Array(31).fill(0), [0, ...Array(32).fill(0), ...Array(16).fill(0)]];
    const bytes = Uint8Array.from([...asData, ...sender, 0, ...gas, 0]);
    bytes[36] = bytes.length - 40; // The module's name takes all but three empty lists.
    expect(() => outline(base64(bytes))).toThrow('two different transactions');
  });

  test('or show one value in version 1 and have another signed', () => {
    const parsed = JSON.parse(sample().serialize());
    parsed.transactions[0].amounts[0].value = { Pure: [1, 0, 0, 0, 0, 0, 0, 0] };
    expect(texts(JSON.stringify(parsed))).toEqual(SAMPLE_TEXTS);
  });
});

describe('bad input', () => {
  test.each([
    ['', 'is empty'],
    ['{"version":2,', 'is not JSON'],
    ['{"version":3,"inputs":[],"commands":[]}', 'version'],
    ['{"version":2,"inputs":[]}', 'commands is missing'],
    ['0x0000z', 'not hex: character 5'],
    ['0x000', 'odd number'],
    ['AAAA*AAA', 'not Base64: character 5'],
    [base64(data, [0]), 'not a whole Sui transaction'],
    [base64(new Uint8Array(1_100_000)), 'over 1 MB'],
  ])('gets a message that names the cause (%#)', (text, cause) => {
    expect(() => outline(text)).toThrow(InputError);
    expect(() => outline(text)).toThrow(cause);
  });

  test('is refused wherever the bytes are cut', () => {
    for (let length = 4; length < data.length; length++) {
      expect(() => outline(base64(data.subarray(0, length)))).toThrow(InputError);
    }
  });

  test.each([APP, APP.slice(2), `${APP}0`, '@org/app', `${APP}::m::T`, 'https://suiscan.xyz/tx/a'])(
    '%s is not taken for a transaction',
    (text) => expect(looksLikeTransaction(text)).toBe(false),
  );

  test('damaged bytes are refused, or list the packages that the SDK finds', () => {
    fc.assert(
      fc.property(fc.nat(data.length - 1), fc.nat(255), (at, value) => {
        const bytes = data.with(at, value);
        let view;
        try {
          view = outline(base64(bytes));
        } catch (error) {
          return void expect(error).toBeInstanceOf(InputError);
        }
        const { commands } = bcs.TransactionData.parse(bytes).V1.kind.ProgrammableTransaction;
        expect(view.commands.map(({ kind }) => kind)).toEqual(commands.map(({ $kind }) => $kind));
        expect(
          view.packages.filter(({ role }) => role === 'called').map((it) => it.target),
        ).toEqual(commands.flatMap(({ MoveCall }) => MoveCall?.package ?? []));
      }),
      { seed: 7, numRuns: 1000 },
    );
  });

  test.each([
    [2, 'commands', json],
    [1, 'transactions', sample().serialize()],
  ])('any value anywhere in a command of version %i loses no command', (_, key, text) => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(), { minLength: 1, maxLength: 5 }),
        fc.jsonValue(),
        (path, junk) => {
          const parsed = JSON.parse(text);
          let [parent, name] = [parsed, path.length % 2 ? key : 'inputs'];
          for (const step of path) {
            const keys = parent[name] instanceof Object ? Object.keys(parent[name]) : [];
            if (keys.length > 0) [parent, name] = [parent[name], keys[step % keys.length]];
          }
          parent[name] = junk;
          const { commands, packages, complete } = outline(JSON.stringify(parsed));
          expect(commands).toHaveLength(SAMPLE_TEXTS.length);
          expect(!complete || packages.some(({ role }) => role === 'called')).toBe(true);
          for (const command of commands) expect(command.text).not.toMatch(/\p{Cc}/u);
        },
      ),
      { seed: 7, numRuns: 1000 },
    );
  });
});

describeShared('real mainnet transactions', () => {
  test('a Publish lists its modules and their functions', () => {
    const { transactionBcs, digest } = sharedJson('data/mainnet/mainnet-publish-92045642.json');
    const view = outline(transactionBcs);
    const [{ modules, dependencies }] = view.commands;
    expect(view.digest).toBe(digest);
    expect([modules.length, dependencies.length]).toEqual([14, 31]);
    expect(modules.filter(({ problem }) => problem)).toEqual([]);
    expect(modules.flatMap(({ functions }) => functions)).not.toEqual([]);
  });

  test.each(['register-111890386', 'assign-package-116129830', 'package-info-new-119751079'])(
    '%s has the calls that the SDK finds',
    (name) => {
      const { transactionBcs } = sharedJson(`data/mainnet/mainnet-mvr-${name}.json`);
      const calls = Transaction.from(transactionBcs)
        .getData()
        .commands.flatMap((it) => it.MoveCall ?? []);
      expect(
        outline(transactionBcs).commands.filter(({ kind }) => kind === 'MoveCall'),
      ).toMatchObject(
        calls.map((it) => ({ packageId: it.package, module: it.module, function: it.function })),
      );
      expect(calls).not.toEqual([]);
    },
  );
});
