import { readModules } from '../build/sources';
import type { World } from '../world';

/** The field of the showcase object, the sample in it, and a function of that sample. */
const ROWS = [
  ['signed_release', 'verifiedUpgrade', 'pool', 'swap'],
  ['signed_for_other_bytes', 'failed', 'feed', 'update'],
  ['name_only', 'registered', 'tide', 'decimals'],
  ['nameless_copy', 'unregistered', 'lantern', 'mint'],
  ['sui_framework', 'system', 'coin', 'take'],
  ['pruned_by_the_node', 'pruned', 'counter', 'increment'],
  ['older_signed_release', 'verifiedInHistory', 'pool', 'deposit'],
  ['with_dependencies', 'withDependencies', 'route', 'check_price'],
  ['borrowed_provenance', 'failedForeign', 'counter', 'create'],
];

/** Puts samples of every verdict on the explorer's home page, and on the page of one object. */
export async function addShowcase<T extends { id: string }>(
  world: World,
  packages: Record<string, T>,
) {
  world.featured.push(...ROWS.map(([, key, ...call]) => [packages[key].id, ...call]));
  const { id } = await world.publish({ name: 'showcase', modules: readModules('showcase') });
  const value = Object.fromEntries(ROWS.map(([field, key]) => [field, packages[key].id]));
  return {
    id: world.addObject({ type: `${id}::showcase::SamplePackages`, value, owner: 'shared' }),
    packages: ROWS.map(([, key]) => packages[key]),
  };
}
