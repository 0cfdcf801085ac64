import { bcs } from '@mysten/sui/bcs';
import { Transaction } from '@mysten/sui/transactions';
import { describe, expect, test } from 'vitest';
import { Fault } from '../../../src/base/errors';
import { authorityLines } from '../../../src/cli/facts/authority';
import { readAuthority } from '../../../src/lookup/authority/read-authority';
import { parsePackageInfo } from '../../../src/provenance/package-info';
import { fateIn, parseUpgradeCap } from '../../../src/sui/upgrade-cap';
import { counterSource } from '../../localnet/build/sources';
import { UPGRADE_CAP } from '../../localnet/chain/records';
import { describeShared, sharedJson } from '../../support/shared';
import { useLocalnet } from '../facts/fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
const { caps } = samples;
const authorityOf = ({ id }, network?) => readAuthority(lookup(network), id);
const NOT_FOUND = { immutable: false, holder: { kind: 'unknown', why: 'cap-not-found' } };

describe('an unnamed package', () => {
  const held = (address) => ({ kind: 'address', address });

  test.each([
    ['owned', false, 'compatible', held(caps.owned.publisher)],
    ['transferred', false, 'compatible', held(samples.account)],
    ['additive', false, 'additive', held(caps.additive.publisher)],
    ['dependenciesOnly', false, 'dependencies-only', held(caps.dependenciesOnly.publisher)],
    ['objectOwned', false, 'compatible', { kind: 'object', objectId: samples.objects.vault }],
    ['shared', false, 'compatible', { kind: 'shared' }],
    ['frozen', true, 'compatible', { kind: 'frozen' }],
    ['wrapped', false, 'compatible', { kind: 'wrapped' }],
    ['destroyed', true, null, { kind: 'destroyed' }],
    ['unknown', false, null, { kind: 'unknown', why: 'history-missing' }],
  ])('whose cap is %s is immutable: %s', async (key, immutable, policy, holder) => {
    const view = await authorityOf(caps[key]);
    expect(view).toMatchObject({ immutable, policy, holder, capId: caps[key].capId });
    expect(/immutable/i.test(authorityLines(view).join())).toBe(immutable);
  });

  test('is immutable if its own Publish destroyed the cap', async () => {
    const holder = { kind: 'destroyed', transaction: caps.destroyedAtPublish.transaction };
    expect(await authorityOf(caps.destroyedAtPublish)).toMatchObject({ immutable: true, holder });
  });

  test('is unknown once its Publish is pruned', async () => {
    net.faults.add('pruned-transaction', { digest: caps.destroyedAtPublish.transaction });
    expect(await authorityOf(caps.destroyedAtPublish)).toMatchObject(NOT_FOUND);
  });
});

test.for([
  ["another package's package::make_immutable", `${samples.verified.id}::package::make_immutable`],
  ["another module's make_immutable", '0x2::transfer::make_immutable'],
  ["another function of Sui's package module", '0x2::package::only_dep_upgrades'],
])('a cap that is handed to %s is not taken for destroyed', async ([, target]) => {
  const { dump } = caps.owned;
  const tx = new Transaction();
  tx.moveCall({ target, arguments: [tx.publish(dump)] });
  let id = '';
  world.chain.execute(tx, samples.account, (draft) => void (id = draft.addPackage(dump)));
  expect(await authorityOf({ id })).toMatchObject(NOT_FOUND);
});

test('a cap with a newer kind of owner keeps its ID and policy, and is not immutable', async () => {
  const { capId } = caps.additive;
  net.faults.add('newer-owner', { id: capId });
  expect(await authorityOf(caps.additive)).toMatchObject({
    capId,
    policy: 'additive',
    immutable: false,
    holder: { kind: 'unknown' },
  });
});

describe('a transaction that publishes twice', () => {
  const { dump } = caps.owned;

  function publishTwice(destroyed: number[], keep: (draft, id) => void) {
    const tx = new Transaction();
    const results = [tx.publish(dump), tx.publish(dump)];
    for (const at of destroyed) {
      tx.moveCall({ target: '0x2::package::make_immutable', arguments: [results[at]] });
    }
    const ids = [];
    world.chain.execute(tx, samples.account, (draft) => {
      ids.push(draft.addPackage(dump), draft.addPackage(dump));
      keep(draft, ids[1]);
    });
    return ids.map((id) => ({ id }));
  }

  test("does not give one package the other's cap", async () => {
    const [first, second] = publishTwice([], (draft, id) => {
      const value = { package: id, version: 1, policy: 0 };
      draft.create({ type: UPGRADE_CAP, value, owner: { Immutable: true } });
    });
    expect(await authorityOf(first)).toMatchObject(NOT_FOUND);
    expect(await authorityOf(second)).toMatchObject({ immutable: true });
  });

  test('and destroys one cap does not make the other package immutable', async () => {
    const [, wrapped] = publishTwice([0], () => {});
    expect(await authorityOf(wrapped)).toMatchObject(NOT_FOUND);
  });
});

test('every version of a long lineage has the same cap, even with the first Publish pruned', async () => {
  const [first, second] = samples.longLineage;
  net.faults.add('pruned-transaction', { digest: first.transaction });
  for (const version of [first, second]) {
    expect(await authorityOf(version)).toMatchObject({ capId: first.capId, policy: 'compatible' });
  }
});

test('a system package changes with the protocol, and is not immutable', async () => {
  expect(await authorityOf(samples.system)).toMatchObject({
    immutable: false,
    holder: { kind: 'system' },
  });
});

describe('with its transactions pruned', () => {
  test('a named package finds its cap through the registry', async () => {
    const { capId, publisher: address } = samples.pruned;
    expect(await authorityOf(samples.pruned)).toMatchObject({ capId, holder: { address } });
  });

  test("a PackageInfo that points at another package's frozen cap proves nothing", async () => {
    const [own, foreign] = [samples.pruned.capId, caps.frozen.capId].map((id) => id.slice(2));
    const edit = ({ data: { object } }) => {
      const hex = Buffer.from(object.objectBcs, 'base64').toString('hex').replace(own, foreign);
      object.objectBcs = Buffer.from(hex, 'hex').toString('base64');
    };
    net.faults.add('edit', { operation: 'ObjectBytes', edit });
    expect(await authorityOf(samples.pruned)).toMatchObject(NOT_FOUND);
    expect(net.requests().at(-1).body).toContain(foreign);
  });

  test.each([
    ['mainnet', true],
    ['local', false],
  ])(
    "a destroyed cap counts only on the word of the registry's own type (%s)",
    async (name, immutable) => {
      const chain = net.worlds[name];
      const release = await chain.publish(counterSource('sealed'));
      chain.register(release, '@facts/sealed', { defaultName: true });
      chain.destroyCap(release);
      chain.prune(release.transaction);
      expect(await authorityOf(release, name)).toMatchObject({ immutable });
    },
  );
});

describe('a fault of the node is never read as a missing cap', () => {
  test.each(['CapChanges', 'LiveObject', 'CapFate'])('at %s', async (operation) => {
    // The cap's last transaction is asked for apart only where the first reply lacks it.
    net.faults.add('partial', { operation: 'LiveObject', fields: ['transactions'] });
    for (const kind of ['server-error', 'graphql-errors', 'html']) {
      const fault = net.faults.add(kind, { operation });
      await expect(authorityOf(caps.wrapped)).rejects.toThrow(Fault);
      fault.clear();
    }
  });

  test('nor is a cap that a lagging node has yet to see', async () => {
    const edit = ({ data }) => void (data.object = null);
    net.faults.add('edit', { operation: 'LiveObject', edit });
    expect(await authorityOf(caps.owned)).toMatchObject({
      immutable: false,
      holder: { kind: 'unknown', why: 'history-missing' },
    });
  });
});

test('effects of the first format tell a destroyed cap from a wrapped one', () => {
  const { capId, transaction: digest } = caps.owned;
  const reference = { objectId: capId, version: 1, digest };
  const none = ['modifiedAtVersions', 'sharedObjects', 'created', 'mutated', 'unwrapped'];
  const gone = ['deleted', 'unwrappedThenDeleted', 'wrapped'];
  const effects = (list) =>
    bcs.TransactionEffects.serialize({
      V1: {
        ...Object.fromEntries(
          [...none, ...gone].map((key) => [key, key === list ? [reference] : []]),
        ),
        ...{ status: { Success: true }, executedEpoch: 1, transactionDigest: digest },
        gasUsed: {
          computationCost: 0,
          storageCost: 0,
          storageRebate: 0,
          nonRefundableStorageFee: 0,
        },
        ...{ gasObject: [reference, { Immutable: true }], eventsDigest: null, dependencies: [] },
      },
    }).toBytes();
  expect([...gone, null].map((list) => fateIn(effects(list), capId))).toEqual([
    ...['destroyed', 'destroyed', 'wrapped', null],
  ]);
});

describeShared('real mainnet records', () => {
  const capIn = ({ outputObjects }) =>
    outputObjects.find(({ type }) => type.endsWith('UpgradeCap'));
  const bytes = (text) => new Uint8Array(Buffer.from(text, 'base64'));

  test('the real Publish leads to its cap and its holder', async () => {
    const record = sharedJson('data/mainnet/mainnet-publish-92045642.json');
    const { objectId: id } = record.outputObjects.find(({ type }) => type === 'package');
    const { objectId: capId, owner } = capIn(record);
    expect(await authorityOf({ id }, 'mainnet')).toMatchObject({
      immutable: false,
      capId,
      policy: 'compatible',
      holder: { kind: 'address', address: owner.AddressOwner },
    });
    expect(fateIn(bytes(record.effectsBcs), capId)).toBeNull();
  });

  test('a real PackageInfo names the cap that made it, and that cap its package', () => {
    const record = sharedJson('data/mainnet/mainnet-mvr-package-info-new-119751079.json');
    const made = record.outputObjects.find(({ type }) => type.endsWith('::PackageInfo'));
    const { upgradeCapId, packageAddress } = parsePackageInfo(bytes(made.objectBcs));
    expect(parseUpgradeCap(bytes(capIn(record).contents))).toEqual({
      id: upgradeCapId,
      packageId: packageAddress,
      policy: 0,
    });
  });
});
