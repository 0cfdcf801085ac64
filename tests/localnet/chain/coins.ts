import { deriveObjectID } from '@mysten/sui/utils';
import { compile } from '../build/compiler';
import { packageFiles } from '../build/sources';
import type { World } from '../world';
import type { NewObject } from './draft';
import { ACCOUNT } from './objects';

type Owner = NewObject['owner'];

export const variant = (name: string, fields = {}) => ({ '@variant': name, ...fields });

/** Publishes one module. With `id` it stands in for a package of a public network. */
export async function addModule(world: World, name: string, body: string, id?: string) {
  const modules = { [`${name}.move`]: `module app::${name};\n${body}` };
  const dump = await compile(packageFiles({ name: 'app', modules }));
  if (!id) return world.copy({ dump }).id;
  world.chain.longAgo((draft) => draft.addPackage(dump, { id }));
  return id;
}

/** A new coin type with no record yet, and the means to give it each of Sui's objects. */
export async function newCoin(world: World) {
  const packageId = await addModule(world, 'token', 'public struct TOKEN has drop {}');
  const type = `${packageId}::token::TOKEN`;
  const add = (struct: string, value: object, owner: Owner = { AddressOwner: ACCOUNT }, id?) =>
    world.addObject({ id, type: `0x2::${struct}<${type}>`, value, owner });
  const label = { decimals: 6, name: 'Harbour', symbol: 'HRB', description: '' };
  return {
    packageId,
    type,
    coin: () => add('coin::Coin', { balance: '5' }),
    metadata: (owner: Owner, fields = {}) =>
      add('coin::CoinMetadata', { ...label, icon_url: null, ...fields }, owner),
    treasury: (owner?: Owner) =>
      add('coin::TreasuryCap', { total_supply: { value: '1234500000' } }, owner),
    denyCap: (pause: boolean, owner?: Owner) =>
      add('coin::DenyCapV2', { allow_global_pause: pause }, owner),
    oldDenyCap: () => add('coin::DenyCap', {}),
    regulation: () =>
      add(
        'coin::RegulatedCoinMetadata',
        { coin_metadata_object: packageId, deny_cap_object: packageId },
        { Immutable: true },
      ),
    metadataCap: (owner?: Owner) => add('coin_registry::MetadataCap', {}, owner),

    /** Until it is `registered`, a Currency waits at the registry's address under any ID. */
    currency(fields = {}, { registered = true } = {}) {
      const value = {
        ...{
          ...label,
          icon_url: '',
          supply: variant('Unknown'),
          regulated: variant('Unregulated'),
        },
        ...{ treasury_cap_id: null, metadata_cap_id: variant('Unclaimed') },
        ...{ extra_fields: { contents: [] }, ...fields },
      };
      const key = `0x2::coin_registry::CurrencyKey<${type}>`;
      return registered
        ? add(
            'coin_registry::Currency',
            value,
            'shared',
            deriveObjectID('0xc', key, Uint8Array.of(0)),
          )
        : add('coin_registry::Currency', value, { AddressOwner: `0x${'c'.padStart(64, '0')}` });
    },
  };
}
