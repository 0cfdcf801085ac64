import { readModules } from '../build/sources';
import type { World } from '../world';

/** A sample's key, with a module and a function of it. */
const ROWS = [
  ['verifiedUpgrade', 'pool', 'swap'],
  ['failed', 'feed', 'update'],
  ['registered', 'tide', 'decimals'],
  ['unregistered', 'lantern', 'mint'],
  ['system', 'coin', 'take'],
  ['pruned', 'counter', 'increment'],
  ['verifiedInHistory', 'pool', 'deposit'],
  ['withDependencies', 'route', 'check_price'],
  ['failedForeign', 'counter', 'create'],
];

/** Puts samples of every verdict on the explorer's home page, and on the page of one object. */
export async function addShowcase<T extends { id: string }>(
  world: World,
  packages: Record<string, T>,
) {
  world.featured.push(...ROWS.map(([key, ...call]) => [packages[key].id, ...call]));
  const { id } = await world.publish({ name: 'showcase', modules: readModules('showcase') });
  const shown = ROWS.map(([key]) => packages[key]);
  const value = { sample_packages: shown.map((sample) => sample.id) };
  return {
    id: world.addObject({ type: `${id}::demo::Samples`, value, owner: 'shared' }),
    packages: shown,
  };
}
