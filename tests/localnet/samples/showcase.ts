import { readModules } from '../build/sources';
import { addRecordedPackage } from '../chain/recorded';
import type { World } from '../world';

/** A field of the showcase object, the key of its sample, and a module and function of that. */
const ROWS = [
  ['original', 'verified', 'vault', 'deposit'],
  ['copy_by_a_stranger', 'copied', 'vault', 'deposit'],
  ['signed_but_unconfirmed', 'unconfirmed', 'counter', 'increment'],
  ['signed_for_other_code', 'failed', 'feed', 'update'],
  ['no_provenance', 'registered', 'tide', 'decimals'],
  ['no_name', 'unregistered', 'lantern', 'mint'],
  ['transaction_pruned', 'pruned', 'counter', 'increment'],
  ['part_of_sui', 'system', 'coin', 'take'],
  ['with_a_failed_dependency', 'withDependencies', 'route', 'check_price'],
];

/** Puts samples of every verdict on the explorer's home page, and on the page of one object. */
export async function addShowcase<T extends { id: string }>(
  world: World,
  packages: Record<string, T>,
) {
  world.featured.push(...ROWS.map(([, key, ...call]) => [packages[key].id, ...call]));
  const { id } = await world.publish({ name: 'showcase', modules: readModules('showcase') });
  const realId = addRecordedPackage(world.chain);
  const real = realId && { id: realId, name: null, verdict: 'unregistered', publisherStatus: null };
  const value = {
    ...Object.fromEntries(ROWS.map(([field, key]) => [field, packages[key].id])),
    real_mainnet_package: realId,
  };
  return {
    id: world.addObject({ type: `${id}::demo::Samples`, value, owner: 'shared' }),
    packages: [...ROWS.map(([, key]) => packages[key]), ...(real ? [real] : [])],
  };
}
