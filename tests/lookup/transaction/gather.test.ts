import { coinWithBalance, Transaction } from '@mysten/sui/transactions';
import { normalizeStructTag, toBase64 } from '@mysten/sui/utils';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { transactionToGrpcJson } from '../../../node_modules/@mysten/sui/dist/client/transaction-resolver.mjs';
import { movementSections } from '../../../src/cli/facts/movements';
import { parseEvidenceFile, transactionEvidenceText } from '../../../src/explain/evidence';
import { explain } from '../../../src/explain/explain';
import { openDossier } from '../../../src/lookup/transaction/dossier';
import { bareEvidence } from '../../../src/lookup/transaction/load';
import { readObjects } from '../../../src/lookup/transaction/read-objects';
import { expandIntents } from '../../../src/sui/transaction/expand-intents';
import { parseTransaction } from '../../../src/sui/transaction/parse-transaction';
import { toGrpcJson } from '../../../src/sui/transaction/to-grpc';
import { setAddressBalance } from '../../localnet/chain/balances';
import { ACCOUNT } from '../../localnet/chain/objects';
import { SUI } from '../../localnet/chain/records';
import { replayTransactions } from '../../localnet/chain/replay';
import { setSuinsName } from '../../localnet/chain/suins';
import { predict } from '../../localnet/graphql/simulation';
import { gathered, outline } from '../../support/explained';
import { roundTrips } from '../../support/round-trips';
import { describeShared, sharedJson, sharedText } from '../../support/shared';
import { useLocalnet } from '../facts/fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
afterEach(() => predict(world.chain, null));

const THEM = `0x${'ba'.repeat(32)}`;
const TIDE = `${samples.registered.id}::tide::TIDE`;
const { coin, nft } = samples.objects;
const unsigned = (build) => toBase64(world.unsigned(build));
const said = (shown) => movementSections(shown).join('\n').replaceAll('\u00a0', ' ');
const read = async (...given) => (await gathered(...given)).transaction;
const summary = async (build) => said(await gathered(lookup(), unsigned(build)));
const operations = () => net.requests().map(({ operation }) => operation);
const payment = (tx) => tx.transferObjects([tx.splitCoins(tx.gas, [7e9])], THEM);
const jsonOf = (build) => {
  const tx = new Transaction();
  build(tx);
  return JSON.stringify(tx.getData(), (_, it) => (typeof it === 'bigint' ? String(it) : it));
};

describe('with the objects read', () => {
  test('coins have their decimals, objects their names, and addresses their labels', async () => {
    setSuinsName(world.chain, THEM, 'kelp.sui');
    const text = await summary((tx) => tx.transferObjects([nft, tx.splitCoins(coin, [2e6])], THEM));
    expect(text).toMatch(
      /You send “Abyssal Lantern #212” \(0x.*\) and 2 “TIDE” \(0x.*\) to kelp\.sui \(0x(ba){32}\)/,
    );
    expect(text).toContain('owned by you');
    expect(text).not.toContain('Warnings');
    expect(operations().sort()).toEqual([
      'Balances',
      'Classify',
      'CoinMetadata',
      'InputObjects',
      'SuinsNames',
    ]);
  });

  test('the objects and the balances take two round trips, and a balance raises its warning', async () => {
    const fresh = lookup();
    const text = unsigned((tx) => tx.transferObjects([coin, nft], THEM));
    const dossier = openDossier(bareEvidence('local', text), () => {});
    expect(await roundTrips(fresh.graphql, () => readObjects(fresh.graphql, dossier))).toBe(2);
    expect(dossier.explanation().review.warnings).toMatchObject([
      { code: 'most-of-balance', detail: expect.stringContaining('all of your 42') },
    ]);
  });

  test('a recipient that is a package is found out, though the transaction has no other sign of it', async () => {
    const build = (tx) => tx.transferObjects([tx.splitCoins(tx.gas, [1])], samples.failed.id);
    expect(await summary(build)).toMatch(/which is a package.*\(unrecoverable\)/);
  });

  test('what was gathered says the same from a file, with no service', async () => {
    const { evidence, review } = await gathered(lookup(), samples.transactions.swap);
    const saved = explain(parseEvidenceFile(transactionEvidenceText(evidence))).review;
    expect([saved.lead[0], saved.outcome]).toEqual([review.lead[0], review.outcome]);
  });

  test('reach says what each call may do to what the signer owns, and nothing of shared objects', async () => {
    const { id, capId } = samples.verified;
    const build = (tx) => {
      tx.moveCall({ target: '0x2::package::only_dep_upgrades', arguments: [tx.object(capId)] });
      tx.moveCall({
        target: `${id}::vault::deposit`,
        typeArguments: [TIDE],
        arguments: [tx.object(samples.objects.vault), tx.object(coin)],
      });
      tx.moveCall({ target: `${id}::vault::lock`, arguments: [tx.object(capId), tx.pure.u64(1)] });
    };
    const { reach, warnings } = await read(lookup(), unsigned(build));
    expect(reach.map(({ objectId, access }) => [objectId, access])).toEqual([
      [capId, 'change'],
      [coin, 'take'],
      [capId, 'take'],
    ]);
    expect(warnings).toMatchObject([
      { code: 'capability', command: 2 },
      { code: 'gives-up-power', command: 0 },
    ]);
  });

  test("a node's fault, or bytes that are not the object named, leave what the bytes say", async () => {
    const build = (tx) => tx.transferObjects([tx.gas, nft], THEM);
    const swapped = ({ data }) => void data.multiGetObjects?.reverse();
    for (const [kind, options] of [
      ['offline', {}],
      ['edit', { edit: swapped }],
    ]) {
      net.reset();
      net.faults.add(kind, options);
      const text = await summary(build);
      expect(text).toContain('You send all the SUI in the gas coins and the object');
      expect(text).toMatch(/whole-balance[^]*could not be read/);
    }
  });

  test('a kept rebuild names the parameters', async () => {
    const rebuilt = async () => [
      { module: 'pool', name: 'swap', parameters: ['market', 'given', 'least', 'ctx'] },
    ];
    const { commands } = await read(lookup(), unsigned(samples.builders.swap), {
      rebuilt,
    });
    expect(commands[0].text).toContain('given: 1000000, least: 0');
  });
});

describe('a preview', () => {
  const previewed = async (text, account = null) =>
    said(await gathered(lookup(), text, { account, preview: true }));
  const simulations = () =>
    net
      .requests()
      .filter(({ operation }) => operation === 'Simulate')
      .map(({ body }) => JSON.parse(body).variables);

  test('of an unfinished transaction takes one request, as the account, with real gas', async () => {
    predict(world.chain, {
      write: (draft) => draft.update(nft, { owner: { AddressOwner: THEM } }),
    });
    const text = await previewed(
      jsonOf((tx) => tx.transferObjects([nft], THEM)),
      ACCOUNT,
    );
    expect(text).toMatch(/You lose “Abyssal Lantern #212”[^]*Fee: 0.00273588 SUI[^]*prediction/);
    expect(text).not.toContain('made-up');
    expect(simulations()).toHaveLength(1);
  });

  test("never shows the made-up gas coin as the person's", async () => {
    const write = (draft) => draft.update(draft.gasId, { owner: { AddressOwner: THEM } });
    predict(world.chain, { write, mockGas: true });
    const text = await previewed(
      jsonOf((tx) => tx.transferObjects([tx.gas], THEM)),
      ACCOUNT,
    );
    expect(text).toContain('made-up gas coin');
    expect(text).not.toMatch(/You lose|1,000,000|do not change/);
  });

  test('names an abort', async () => {
    const error = {
      message: '…',
      identifier: 'ESlippage',
      module: { name: 'pool' },
      function: { name: 'swap' },
    };
    predict(world.chain, { error });
    expect(await previewed(unsigned(samples.builders.swap))).toContain(
      'fails: ESlippage in pool::swap',
    );
  });

  test('that is refused says why, and takes nothing away', async () => {
    expect(await previewed(unsigned(payment))).toMatch(
      /You send 7 SUI[^]*no preview[^]*Error checking/,
    );
    expect(await previewed(jsonOf(payment))).toMatch(/You send 7 SUI[^]*names no sender/);
  });

  test('that the node refuses for lack of gas is tried once without it', async () => {
    predict(world.chain, { lacksGas: true });
    expect(await previewed(jsonOf(payment), ACCOUNT)).toContain('made-up gas coin');
    expect(simulations().map(({ doGasSelection }) => doGasSelection)).toEqual([true, false]);
  });

  test('that cannot be asked for does not read like a refusal', async () => {
    net.faults.add('server-error', { operation: 'Simulate' });
    expect(await previewed(unsigned(payment))).toContain('the node could not be asked');
  });

  test('shows the events with their fields', async () => {
    const order = `${samples.verified.id}::version_control::VersionControl`;
    predict(world.chain, {
      write: (draft) => draft.emit(order, { allowed_functions: [{ contents: ['deposit'] }] }),
    });
    expect(await previewed(unsigned(payment))).toMatch(
      /Events\n.*VersionControl { allowed_functions: \[\["deposit"\]\] }/,
    );
  });

  test('is asked for with bytes where all is resolved, and keeps an expiration either way', async () => {
    predict(world.chain, {});
    const whole = Transaction.from(unsigned(payment));
    whole.setExpiration({ Epoch: 9 });
    await previewed(await whole.toJSON());
    await previewed(
      jsonOf((tx) => (payment(tx), tx.setExpiration({ Epoch: 9 }))),
      ACCOUNT,
    );
    expect(simulations().map(({ transaction }) => transaction)).toMatchObject([
      { bcs: { value: toBase64(await whole.build()) } },
      { expiration: { kind: 'EPOCH', epoch: '9' } },
    ]);
  });

  test("fills in a coin intent from the address's balance, and else from its coins", async () => {
    const text = jsonOf((tx) =>
      tx.transferObjects([coinWithBalance({ type: TIDE, balance: 5 })], THEM),
    );
    expect(outline(text).commands[0].text).toMatch(/^CoinWithBalance<.*TIDE>\(balance: 5\)$/);
    const funds = { addressBalance: 0n, coinIds: [coin, nft] };
    expect(expandIntents(parseTransaction(text), () => funds).commands).toMatchObject([
      { kind: 'MergeCoins' },
      { kind: 'SplitCoins' },
      { objects: [{ kind: 'result', command: 1 }] },
    ]);
    predict(world.chain, { write: (draft) => draft.credit(coin, -5n) });
    expect(await previewed(text, ACCOUNT)).toContain('You lose 0.000005 “TIDE”');

    predict(world.chain, {});
    expect(await previewed(text, THEM)).toContain('does not have enough of the coin');
    setAddressBalance(world.chain, THEM, TIDE, 5n);
    expect(await previewed(text, THEM)).not.toContain('no preview');
    expect(JSON.stringify(simulations().at(-1))).toMatch(/FUNDS_WITHDRAWAL.*redeem_funds/);
  });
});

describeShared('real transactions', () => {
  const records = sharedJson('data/transactions/transactions-mainnet.json');
  const WARNED = {
    'SUI transfer': ['whole-balance'],
    publish: ['new-code'],
    'net gas refund': ['most-of-balance'],
  };
  beforeAll(() => replayTransactions(net.worlds.mainnet.chain, records));

  test.each(records)('$label: the summary agrees with its effects', async (record) => {
    const view = await read(lookup('mainnet'), record.digest);
    const { effects, sends, reach, signer, gas } = view;
    expect(view).toMatchObject({ followed: true, objectsProblem: null });
    const { inputs } = parseTransaction(record.transactionBcs);
    const owned = inputs.filter(({ as }) => as === 'owned').map(({ objectId }) => objectId);
    const listed = record.inputObjects.map(({ address }) => address);
    const shared = inputs.map(({ objectId }) => objectId).filter((id) => listed.includes(id));
    expect(Object.keys(view.objects)).toEqual(expect.arrayContaining([...owned, ...shared]));
    expect(view.warnings.map(({ code }) => code)).toEqual(WARNED[record.label] ?? []);
    expect(effects).toMatchObject({ status: view.status, complete: true });
    const { preview } = await read(lookup('mainnet'), record.transactionBcs, { preview: true });
    expect(preview).toEqual(effects);

    const recorded = record.derivedBalanceChanges.flatMap(({ address, coinType: type, amount }) => {
      const coinType = normalizeStructTag(type);
      const fee = address === gas.owner && coinType === SUI ? effects.fee : 0;
      const net = BigInt(amount) + BigInt(fee);
      return net === 0n ? [] : [{ address, coinType, amount: String(net) }];
    });
    expect(new Set(effects.balanceChanges)).toEqual(new Set(recorded));

    const sum = (assets) =>
      assets.reduce(
        (all, it) =>
          all + (it.gasCoin ? BigInt(it.beforeFee) - BigInt(effects.fee) : BigInt(it.amount ?? 0)),
        0n,
      );
    const hasCalls = view.commands.some(({ kind }) => kind === 'MoveCall');
    for (const { address, coinType, amount } of recorded) {
      const ofType = (assets) => assets.filter((it) => it.coinType === coinType);
      const away = ofType(sends).filter(({ to }) => to !== signer);
      if (!hasCalls)
        expect(BigInt(amount)).toBe(
          address === signer ? -sum(away) : sum(away.filter(({ to }) => to === address)),
        );
      else if (address === signer)
        expect(-BigInt(amount)).toBeLessThanOrEqual(sum([...away, ...ofType(reach)]));
    }
  });

  test('an abort is placed', async () => {
    const { digest } = records.find(({ label }) => label === 'Move abort');
    expect(said(await gathered(lookup('mainnet'), digest))).toContain(
      'abort code 1 in pool_script_v2::swap',
    );
  });

  test('the commands that the node is sent are those that the SDK would send', () => {
    const texts = [
      ...records.map((it) => it.transactionBcs),
      sharedText('data/transactions/aftermath-v1.json'),
    ];
    for (const text of texts) {
      const [ours, theirs] = [
        toGrpcJson(parseTransaction(text), (id) => id),
        transactionToGrpcJson(Transaction.from(text)),
      ];
      const commands = (json) =>
        JSON.parse(
          JSON.stringify(json.kind.programmableTransaction.commands, (key, it) => {
            if (key === 'typeArguments' && it.length > 0)
              return it.map((type) => normalizeStructTag(type));
            return Array.isArray(it) && it.length === 0 ? undefined : it;
          }),
        );
      expect(commands(ours)).toEqual(commands(theirs));
      expect(ours.gasPayment).toEqual(theirs.gasPayment);
    }
  });
});
