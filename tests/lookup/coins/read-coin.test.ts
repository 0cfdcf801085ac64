import { bcs } from '@mysten/sui/bcs';
import { normalizeStructTag, normalizeSuiAddress } from '@mysten/sui/utils';
import { describe, expect, test } from 'vitest';
import { currencyId } from '../../../src/lookup/coins/coin-records';
import { readCoin } from '../../../src/lookup/coins/read-coin';
import { hasRecord } from '../../../src/lookup/coins/views';
import { parseCoinMetadata } from '../../../src/sui/coin-objects';
import { SUI_TYPE } from '../../../src/sui/known-coins';
import { coinLines } from '../../../src/wording/power/coin-lines';
import { newCoin, variant } from '../../localnet/chain/coins';
import { canonicalType } from '../../localnet/chain/layouts';
import { ACCOUNT } from '../../localnet/chain/objects';
import { roundTrips } from '../../support/round-trips';
import { describeShared, sharedJson } from '../../support/shared';
import { useLocalnet } from '../facts/fresh-lookup';

const { net, lookup, world } = await useLocalnet();
const read = ({ type }) => readCoin(lookup().graphql, type);
const said = async (coin) =>
  Object.fromEntries(coinLines(await read(coin)).map(({ topic, text }) => [topic, text]));

async function made(setUp: (coin) => unknown) {
  const coin = await newCoin(world);
  setUp(coin);
  return coin;
}

const FROZEN = { Immutable: true };
const BURNED = { AddressOwner: normalizeSuiAddress('0x0') };
const HELD = { by: 'holder', holder: { kind: 'address', address: ACCOUNT } };
const nobody = (why: string) => ({ by: 'nobody', why });
const unknown = (why: string) => ({ by: 'unknown', why });

describe('a legacy coin', () => {
  test.each([
    ['with an address', undefined, HELD, HELD],
    ['shared', 'shared', { by: 'anyone' }, { by: 'anyone' }],
    ['frozen', FROZEN, nobody('out-of-reach'), { by: 'anyone' }],
    ['at 0x0', BURNED, nobody('out-of-reach'), nobody('out-of-reach')],
  ])('whose TreasuryCap is %s', async (_, owner, mint, rename) => {
    const coin = await made((it) => [it.metadata('shared'), it.treasury(owner)]);
    expect(await read(coin)).toMatchObject({
      standard: 'legacy',
      supply: '1234500000',
      mint,
      rename,
    });
    expect((await said(coin)).supply).toBe('1,234.5');
  });

  test('whose cap is not found is not known, and never fixed', async () => {
    const coin = await made((it) => it.metadata(FROZEN));
    const lost = unknown('cap-not-found');
    expect(await read(coin)).toMatchObject({
      supply: null,
      mint: lost,
      rename: lost,
      freeze: unknown('no-record'),
    });
    expect(Object.values(await said(coin)).join()).not.toMatch(/fixed|nobody/i);
  });

  test('with frozen metadata can still be renamed in the registry', async () => {
    const coin = await made((it) => [it.metadata(FROZEN), it.treasury()]);
    expect((await said(coin)).rename).toContain('can still be changed in the coin registry');
  });

  test.each([
    ['a cap that can pause', (it) => it.denyCap(true), HELD, 'yes'],
    ['a cap that cannot', (it) => it.denyCap(false), HELD, 'no'],
    ['an old cap', (it) => it.oldDenyCap(), HELD, 'after-migration'],
    ['a burned cap', (it) => it.denyCap(true, BURNED), nobody('out-of-reach'), 'yes'],
    ['a wrapped cap', () => {}, unknown('cap-not-found'), 'unknown'],
  ])('that is regulated with %s', async (_, addCap, freeze, pause) => {
    const coin = await made((it) => [it.metadata(FROZEN), it.regulation(), addCap(it)]);
    expect(await read(coin)).toMatchObject({ freeze, pause });
  });
});

describe('a coin of the registry', () => {
  test.each([
    ['Fixed', 'fixed'],
    ['BurnOnly', 'burn-only'],
  ])('whose supply is %s can be minted by nobody', async (state, why) => {
    const coin = await made((it) =>
      it.currency({ supply: variant(state, { pos0: { value: '21' } }) }),
    );
    expect(await read(coin)).toMatchObject({
      ...{ standard: 'registry', label: { symbol: 'HRB', decimals: 6 }, supply: '21' },
      ...{ mint: nobody(why), freeze: nobody('unregulated'), rename: nobody('given-up') },
    });
  });

  test('is renamed by its MetadataCap, by whoever can claim that, or by nobody', async () => {
    const withCap = (owner) =>
      made((it) =>
        it.currency({ metadata_cap_id: variant('Claimed', { pos0: it.metadataCap(owner) }) }),
      );
    const coins = [
      await withCap(undefined),
      await withCap(FROZEN),
      await made((it) => [it.treasury(), it.currency()]),
      await made((it) => [it.treasury(), it.currency({ metadata_cap_id: variant('Deleted') })]),
    ];
    const powers = (await Promise.all(coins.map(read))).map(({ rename }) => rename);
    expect(powers).toMatchObject([HELD, { by: 'anyone' }, HELD, nobody('given-up')]);
  });

  test('is regulated even where its deny cap is out of sight, and before its registration ends', async () => {
    const regulated = variant('Regulated', { cap: ACCOUNT, allow_global_pause: true, variant: 0 });
    const coin = await made((it) => it.currency({ regulated }, { registered: false }));
    expect(await read(coin)).toMatchObject({ freeze: unknown('cap-not-found'), pause: 'yes' });
  });

  test('that was copied from a legacy one is not taken for unregulated', async () => {
    const coin = await made((it) => it.currency({ regulated: variant('Unknown') }));
    expect((await read(coin)).freeze).toEqual(unknown('no-record'));
  });
});

describe('with every power', () => {
  const powerful = () => made((it) => [it.metadata('shared'), it.treasury(), it.denyCap(true)]);

  test('it takes three round trips', async () => {
    const [{ type }, { graphql }] = [await powerful(), lookup()];
    expect(await roundTrips(graphql, () => readCoin(graphql, type))).toBe(3);
  });

  test('short pages hide no cap', async () => {
    const coin = await powerful();
    net.faults.add('short-pages', { size: 1 });
    expect(await read(coin)).toMatchObject({ mint: HELD, freeze: HELD, pause: 'yes' });
  });

  test('a search that fails says why, and hides no other', async () => {
    const coin = await powerful();
    const edit = (reply) => {
      reply.data.denyCap = null;
      reply.errors = [{ message: 'Request timed out', path: ['denyCap'] }];
    };
    net.faults.add('edit', { operation: 'CoinRecords', edit });
    net.faults.add('server-error', { operation: 'CoinRecord' });
    const freeze = { ...unknown('unread'), problem: expect.stringContaining('503') };
    expect(await read(coin)).toMatchObject({ mint: HELD, freeze, supply: '1234500000' });
  });
});

test('a type that is no coin has no record', async () => {
  expect(hasRecord(await read(await newCoin(world)))).toBe(false);
});

describeShared('real mainnet objects', () => {
  const { objects, currencyIds } = sharedJson('data/coins-mainnet.json');
  const [suiMetadata, protectedTreasury, deepCap, oceanField] = objects;
  const coinOf = ({ type }) => ({ type: /TreasuryCap<([^>]+)>/.exec(type)![1] });

  function store(record) {
    const bytes = Buffer.from(record.objectBcs, 'base64');
    const { data, owner, previousTransaction } = bcs.Object.parse(new Uint8Array(bytes));
    const move = { type: canonicalType(record.type), contents: () => data.Move.contents };
    const { address: id, version } = record;
    world.chain.store({
      id,
      version,
      owner,
      previousTransaction,
      checkpoint: 0,
      bytes: () => bytes,
      move,
    });
    return data.Move.contents;
  }

  test("DEEP's cap is under its ProtectedTreasury, which only burns", async () => {
    [protectedTreasury, deepCap].forEach(store);
    // The dynamic field between the two is not among the records.
    world.addObject({
      id: deepCap.owner.ObjectOwner,
      type: '0x2::dynamic_field::Field<bool,0x2::object::ID>',
      value: { name: false, value: deepCap.address },
      owner: { ObjectOwner: protectedTreasury.address },
    });
    const wrapper = { objectId: protectedTreasury.address, rule: { kind: 'burn-only' } };
    expect(await read(coinOf(deepCap))).toMatchObject({
      supply: '9981527043879551',
      mint: { by: 'holder', capId: deepCap.address, holder: { wrapper } },
    });
    expect((await said(coinOf(deepCap))).mint).toContain('unless its package is upgraded');
  });

  test("OCEAN's cap is inside a field's value, so minting is not known", async () => {
    store(oceanField);
    expect((await read(coinOf(oceanField))).mint).toEqual(unknown('cap-not-found'));
  });

  test("SUI's label is its metadata's, and nobody can mint it", async () => {
    const label = parseCoinMetadata(store(suiMetadata));
    expect(await read({ type: SUI_TYPE })).toMatchObject({ label, mint: nobody('native') });
  });

  test("a Currency's ID is derived as on mainnet", () => {
    const derived = Object.keys(currencyIds).map((type) => currencyId(normalizeStructTag(type)));
    expect(derived).toEqual(Object.values(currencyIds));
  });
});
