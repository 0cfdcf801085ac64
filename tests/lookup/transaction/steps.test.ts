import { bcs } from '@mysten/sui/bcs';
import { Transaction } from '@mysten/sui/transactions';
import { describe, expect, test } from 'vitest';
import { transactionLines } from '../../../src/cli/facts/transaction';
import { fullId, shortId } from '../../../src/sui/ids';
import { readModules } from '../../localnet/build/sources';
import { gathered } from '../../support/explained';
import { describeShared, sharedJson } from '../../support/shared';
import { useLocalnet } from '../facts/fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
const { verifiedUpgrade: amm, registered: tide, objects, account } = samples;
const TYPES = `<0x2::sui::SUI, ${shortId(tide.id)}::tide::TIDE>`;
const SWAP = `pool::swap${TYPES}(pool: ${shortId(objects.pool)}, amount: 1000000, min_out: 0)`;

const read = async (input: string, network?) =>
  (await gathered(lookup(network), input)).transaction;
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

async function readBuilt(build: (tx: Transaction) => unknown) {
  const tx = new Transaction();
  build(tx);
  return read(JSON.stringify(tx.getData()));
}

describe('a digest', () => {
  test('gives each call with its arguments decoded and named', async () => {
    const view = await read(` ${samples.transactions.severalPackages}\n`);
    const [pool, feed] = [shortId(objects.pool), shortId(objects.feed)];
    expect(view.commands.map(({ text }) => text)).toEqual([
      `feed::update(feed: ${feed}, price: 3420000)`,
      `route::check_price${TYPES}(pool: ${pool}, feed: ${feed}, tolerance_bps: 50)`,
      SWAP,
      `TransferObjects(object: result 2, to: ${account})`,
      'order::sell(3500000, ceiling: 4000000)',
      `order::place${TYPES}(pool: ${pool}, side: result 4, sizes: [100, 250], expiry: some(1800000000000), memo: "ladder")`,
      `route::tag(_recipient: ${account}, _urgent: true, _payload: x"cafe", _nonce: ${2n ** 100n})`,
      `TransferObjects(object: result 5, to: ${account})`,
    ]);
    expect(view.commands.filter(({ problem }) => problem)).toEqual([]);
    expect(view.packages.map(({ target, role }) => [target, role])).toEqual([
      ...[samples.failed, samples.withDependencies, amm].map(({ id }) => [id, 'called']),
      ...[samples.system, tide].map(({ id }) => [id, 'type']),
    ]);
  });

  test('reads in the terminal with its packages and their verdicts', async () => {
    const digest = samples.transactions.swap;
    const { sender, timestamp } = world.chain.transactions.get(digest);
    const verdictOf = (target) => (target === amm.id ? 'verified \x1b[2J' : null);
    expect(transactionLines(await gathered(lookup(), digest), verdictOf)).toEqual([
      `Transaction ${digest} on local: succeeded at ${new Date(timestamp).toISOString()}`,
      `Sender: ${sender}`,
      '',
      'What moves',
      expect.stringMatching(/^ {2}The sender gets “TIDE”/),
      expect.stringContaining(`${amm.name} can change the shared Pool`),
      '  Fee: at most 0.5 SUI',
      `  Account: ${sender}`,
      '',
      'Result on chain',
      "  No coin or object enters or leaves the sender's wallet.",
      '  Fee: 0.00273588 SUI',
      '',
      'Objects',
      expect.stringMatching(/^ {2}50 SUI .*, owned by the sender$/),
      expect.stringMatching(/::pool::Pool<SUI, .*, shared$/),
      '',
      'Packages',
      `  called     ${amm.id}  verified \\u{1b}[2J`,
      `  in a type  ${samples.system.id}`,
      `  in a type  ${tide.id}`,
      '',
      'Dependencies',
      `  ${samples.verifiedByGithub.id}`,
      '',
      'Commands',
      `  0. ${shortId(amm.id)}::${SWAP}`,
      `  1. TransferObjects(object: result 0, to: ${account})`,
      '',
      "Parameter names are the publisher's, and are not signed.",
    ]);
  });

  test('of a release lists the package that it created', async () => {
    expect((await read(tide.transaction)).packages).toEqual([
      { target: tide.id, name: null, role: 'published' },
    ]);
    expect(
      (await read(amm.transaction)).packages.map(({ target, role }) => [target, role]),
    ).toEqual([
      [amm.id, 'published'],
      [samples.system.id, 'called'],
      [samples.otherVersion.id, 'upgraded'],
    ]);
  });

  test('of a release whose package the node does not name leaves its code unchecked', async () => {
    net.faults.add('server-error', { operation: 'Effects' });
    expect(await read(amm.transaction)).toMatchObject({
      newCode: [{ replaces: samples.otherVersion.id, onChain: false }],
      gaps: [{ kind: 'unread-created', reason: 'network' }],
    });
  });

  test.each([true, false])('that is pruned says so (hollow: %s)', async (hollow) => {
    const digest = samples.transactions.swap;
    net.faults.add('pruned-transaction', { digest, hollow });
    await expect(read(digest)).rejects.toMatchObject({ reason: 'transaction-missing' });
  });

  test('is not answered with the bytes of another transaction', async () => {
    const other = world.chain.transactions.get(samples.transactions.swap).bytes;
    const edit = ({ data }) => void (data.transaction.transactionBcs = base64(other));
    net.faults.add('edit', { operation: 'ExecutedTransaction', edit });
    const reply = read(samples.transactions.severalPackages);
    await expect(reply).rejects.toMatchObject({ reason: 'inconsistent-data' });
  });
});

describe('a pasted transaction', () => {
  const sell = (tx, target, ...values) =>
    tx.moveCall({
      target: `${target}::order::sell`,
      arguments: values.map((it) => tx.pure.u64(it)),
    });

  test('reads as it would once executed', async () => {
    const view = await read(base64(await world.unsigned(samples.builders.swap)));
    expect(view).toMatchObject({ status: 'pasted', executedAt: null, complete: true });
    expect(view.commands[0].text).toBe(SWAP);
  });

  test('resolves MVR names, and keeps one that does not resolve in the list', async () => {
    const tx = new Transaction();
    sell(tx, amm.id, 1, 2);
    const data = tx.getData();
    const commands = [amm.name, amm.id, '@no/such'].map((target) => ({
      MoveCall: { ...data.commands[0].MoveCall, package: target },
    }));
    const view = await read(JSON.stringify({ ...data, commands }));
    expect(view.packages).toEqual([
      { target: amm.id, name: amm.name, role: 'called' },
      { target: '@no/such', name: '@no/such', role: 'called' },
    ]);
    expect(view.commands).toMatchObject([
      { packageId: amm.id, text: 'order::sell(1, ceiling: 2)' },
      { packageId: amm.id },
      { packageId: null, problem: expect.stringContaining('has no @no/such') },
    ]);
  });

  test('says for each call why it does not decode, and decodes the rest', async () => {
    const { commands } = await readBuilt((tx) => {
      sell(tx, '0xdead', 1);
      sell(tx, tide.id, 1);
      tx.moveCall({ target: `${amm.id}::order::steal` });
      sell(tx, amm.id, 1);
      tx.moveCall({ target: `${amm.id}::order::sell`, arguments: [tx.pure.u8(1), tx.pure.u64(2)] });
      tx.moveCall({ target: `${amm.id}::order::buy`, typeArguments: ['u8'] });
      sell(tx, amm.id, 1, 2);
    });
    const nameless = 'order::sell(bytes(0100000000000000))';
    expect(commands.map(({ text, problem }) => [text, problem])).toEqual([
      [nameless, expect.stringContaining('There is no package')],
      [nameless, 'The package has no module of this name.'],
      ['order::steal()', 'The module has no function of this name.'],
      [nameless, 'The function takes 2 arguments, and the call has 1.'],
      ['order::sell(bytes(01), ceiling: 2)', expect.stringContaining('shown as bytes')],
      ['order::buy<u8>()', 'The function takes 0 type arguments, and the call has 1.'],
      ['order::sell(1, ceiling: 2)', null],
    ]);
  });

  test('still lists every call while the services are down', async () => {
    const bytes = await world.unsigned(samples.builders.severalPackages);
    net.faults.add('server-error');
    const { commands, packages } = await read(base64(bytes));
    expect(packages.filter(({ role }) => role === 'called')).toHaveLength(3);
    expect(commands.filter(({ problem }) => problem)).toHaveLength(6);
  });
});

describe('plain values', async () => {
  const source = `module tricks::m;
    public fun keep<T: drop>(_: T, _: Option<T>, _: &TxContext, _: u8) {}
    public fun raise(amount: &mut u64) { *amount = 1_000_000 }`;
  const { id } = await world.publish({ name: 'tricks', modules: { 'm.move': source } });

  test("decode by the call's type arguments, wherever the context stands", async () => {
    const { commands } = await readBuilt((tx) => {
      const values = [tx.pure.string('a'), tx.pure.option('string', 'b'), tx.pure.u8(3)];
      tx.moveCall({
        target: `${id}::m::keep`,
        typeArguments: ['0x1::ascii::String'],
        arguments: values,
      });
    });
    expect(commands[0].text).toBe('m::keep<0x1::ascii::String>("a", some("b"), 3)');
    expect(commands[0].arguments[1].type.short).toBe('0x1::option::Option<0x1::ascii::String>');
  });

  test('carry a warning once an earlier call could have changed them', async () => {
    const { commands } = await readBuilt((tx) => {
      const amount = tx.pure.u64(1);
      tx.moveCall({ target: `${id}::m::raise`, arguments: [amount] });
      tx.splitCoins(tx.gas, [amount]);
    });
    expect(commands.map(({ problem }) => problem)).toEqual([
      null,
      'An earlier call can change input 0 from the value shown.',
    ]);
  });
});

describe('an unsigned Upgrade', async () => {
  const [oldLibrary, newLibrary] = [samples.oldLibrary, samples.verifiedByGithub];
  const source = { name: 'amm', modules: readModules('amm/v2'), dependencies: [oldLibrary] };
  const release = await world.publish(source);
  const modules = {
    'pool.move': source.modules['pool.move'].replace('out >= min_out', 'min_out > 0'),
  };
  const bytes = await world.unsignedUpgrade(release, { modules, dependencies: [newLibrary] });
  const changes = [{ name: 'pool', functions: [{ name: 'swap', change: 'body' }] }];

  test('shows what it would change', async () => {
    expect((await read(base64(bytes))).commands[1]).toMatchObject({
      packageId: release.id,
      problem: null,
      diff: {
        to: { packageId: null, version: 2 },
        modules: changes,
        dependencies: [{ originalId: oldLibrary.id, after: { packageId: newLibrary.id } }],
      },
    });
  });

  test('says so where a new dependency cannot be read, and still shows the code', async () => {
    const data = bcs.TransactionData.parse(bytes);
    data.V1.kind.ProgrammableTransaction.commands[1].Upgrade.dependencies.push(fullId('dead'));
    expect((await read(bcs.TransactionData.serialize(data).toBase64())).commands[1]).toMatchObject({
      problem: expect.stringContaining('dependencies were not compared'),
      diff: { modules: changes },
    });
  });
});

describeShared('real mainnet transactions', () => {
  test("the registry's calls decode by their parameters' types", async () => {
    const { digest } = sharedJson('data/mainnet/mainnet-mvr-register-111890386.json');
    const { commands } = await read(digest, 'mainnet');
    expect(commands).toHaveLength(6);
    expect(commands.slice(0, 2).map(({ text }) => text)).toEqual([
      'git::new("https://github.com/mystenlabs/mvr", "packages/mvr", "9081c38e594b70db4e1e10c1d1bd20bc34eaa937")',
      'package_info::set_git_versioning(0xb68f11…3543, 2, result 0)',
    ]);
  });

  test('a Publish is found by its digest, with its date, package and modules', async () => {
    const record = sharedJson('data/mainnet/mainnet-publish-92045642.json');
    const { objectId } = record.outputObjects.find(({ type }) => type === 'package');
    const view = await read(record.digest, 'mainnet');
    expect(view).toMatchObject({ status: 'success', executedAt: Number(record.timestampMs) });
    expect(view.packages).toEqual([{ target: objectId, name: null, role: 'published' }]);
    expect(view.commands[0].modules).toHaveLength(14);
  });
});
