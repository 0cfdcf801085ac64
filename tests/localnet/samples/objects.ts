import type { Transaction } from '@mysten/sui/transactions';
import { ACCOUNT } from '../chain/objects';
import { SUI } from '../chain/records';
import { vecMap } from '../chain/values';
import type { World } from '../world';
import type { Sample } from './packages';

type Packages = Record<string, Sample>;

const LANTERN = {
  name: 'Abyssal Lantern #212',
  description: 'Found at 2,400 metres. Still lit.',
  url: 'ipfs://bafkreilanternfish212/lantern.png',
  traits: vecMap({ glow: 'amber', depth: '2400 m', age: 'ancient' }),
  edition: '212',
  metadata: Buffer.from('first dive'),
};

const TEMPLATES = {
  name: '{name}',
  description: '{description}',
  image_url: '{url}',
  link: 'https://lanternfish.example/lantern/{id}',
  creator: 'Lanternfish Studio',
};

export function addObjects(world: World, packages: Packages) {
  const { verifiedInHistory, verifiedUpgrade, registered, failed, verified } = packages;
  const tide = `${registered.id}::tide::TIDE`;
  const lantern = `${packages.noDefaultName.id}::lantern::Lantern`;
  const copy = `${packages.unregistered.id}::lantern::Lantern`;
  const add = (type: string, value: object) => world.addObject({ type, value });
  const share = (type: string, value: object) => world.addObject({ type, value, owner: 'shared' });

  world.setCoinMetadata(tide, {
    name: 'Tidewater',
    symbol: 'TIDE',
    decimals: 6,
    description: 'The coin of the Tidewater exchange.',
    iconUrl: 'https://tidewater-labs.example/tide.png',
  });
  world.setDisplay(lantern, TEMPLATES);
  world.setDisplay(copy, { ...TEMPLATES, rarity: '{rarity}' }, 1);
  const pool = share(`${verifiedInHistory.id}::pool::Pool<${SUI},${tide}>`, {
    reserve_a: '18446744073709551615',
    reserve_b: '9120044000000',
    fee_bps: 30,
  });
  const allowed = [['deposit'], ['deposit', 'withdraw'], ['withdraw']];
  return {
    pool,
    feed: share(`${failed.id}::feed::Feed`, { price: '3410000' }),
    vault: share(`${verified.id}::vault::Vault<${tide}>`, {
      funds: '250000000',
      versions: { allowed_functions: allowed.map((contents) => ({ contents })) },
    }),
    coin: add(`0x2::coin::Coin<${tide}>`, { balance: '42000000' }),
    order: add(`${verifiedUpgrade.id}::order::Order`, {
      pool,
      side: { '@variant': 'Sell', limit: '3500000' },
      sizes: ['100', '250'],
      expiry: null,
      memo: 'take profit',
    }),
    nft: add(lantern, LANTERN),
    copiedNft: add(copy, LANTERN),
    nftWithoutDisplay: add(`${packages.noDefaultName.id}::lantern::Ticket`, {
      name: 'Night dive ticket',
      description: 'Admits one.',
      url: 'https://lanternfish.example/ticket.png',
    }),
  };
}

/** Builders for `world.execute`, `world.unsigned` or a dapp. */
export function transactionBuilders(packages: Packages, objects: ReturnType<typeof addObjects>) {
  const { verifiedUpgrade: amm, failed: oracle, withDependencies: router } = packages;
  const typeArguments = [SUI, `${packages.registered.id}::tide::TIDE`];

  function swap(tx: Transaction) {
    const out = tx.moveCall({
      target: `${amm.id}::pool::swap`,
      typeArguments,
      arguments: [tx.object(objects.pool), tx.pure.u64(1_000_000), tx.pure.u64(0)],
    });
    tx.transferObjects([out], ACCOUNT);
  }

  function severalPackages(tx: Transaction) {
    const [pool, feed] = [tx.object(objects.pool), tx.object(objects.feed)];
    const { u64, u128, bool, string, address, vector, option } = tx.pure;
    const call = (target: string, args, types: string[] = []) =>
      tx.moveCall({ target, arguments: args, typeArguments: types });
    call(`${oracle.id}::feed::update`, [feed, u64(3_420_000)]);
    call(`${router.id}::route::check_price`, [pool, feed, u64(50)], typeArguments);
    swap(tx);
    const side = call(`${amm.id}::order::sell`, [u64(3_500_000), u64(4_000_000)]);
    const terms = [vector('u64', [100, 250]), option('u64', 1_800_000_000_000), string('ladder')];
    const order = call(`${amm.id}::order::place`, [pool, side, ...terms], typeArguments);
    const tag = [address(ACCOUNT), bool(true), vector('u8', [0xca, 0xfe]), u128(2n ** 100n)];
    call(`${router.id}::route::tag`, tag);
    tx.transferObjects([order], ACCOUNT);
  }

  return { swap, severalPackages };
}
