import { readModules } from '../build/sources';
import { addRecordedPackage } from '../chain/recorded';
import type { World } from '../world';

/** The key of a sample, and a module and a function of it. */
const FEATURED = [
  ['verified', 'vault', 'deposit'],
  ['copied', 'vault', 'deposit'],
  ['unconfirmed', 'counter', 'increment'],
  ['failed', 'feed', 'update'],
  ['registered', 'tide', 'decimals'],
  ['unregistered', 'lantern', 'mint'],
  ['pruned', 'counter', 'increment'],
  ['system', 'coin', 'take'],
  ['withDependencies', 'route', 'check_price'],
];

/**
 * Puts samples of every verdict on the explorer's home page. One object's page sets an original
 * beside its copy, an unconfirmed package and, where its record is at hand, a real one.
 */
export async function addShowcase<T extends { id: string }>(
  world: World,
  packages: Record<string, T>,
) {
  world.featured.push(...FEATURED.map(([key, ...call]) => [packages[key].id, ...call]));
  const { verified, copied, unconfirmed } = packages;
  const { id } = await world.publish({ name: 'showcase', modules: readModules('showcase') });
  const type = `${id}::demo::Samples`;
  const realId = addRecordedPackage(world.chain);
  const real = realId ? [{ id: realId, name: null, verdict: 'unregistered' }] : [];
  // The explorer unfolds only two fields beside `id`, so two IDs share one, and one is in Display.
  world.setDisplay(type, {
    name: 'Sample packages',
    description: realId ? `A real package, from a mainnet record: ${realId}` : 'All are invented.',
  });
  const value = {
    original_and_its_copy: `${verified.id} ${copied.id}`,
    unconfirmed_publisher: unconfirmed.id,
  };
  return {
    id: world.addObject({ type, value, owner: 'shared' }),
    packages: [verified, copied, unconfirmed, ...real],
    featured: FEATURED.map(([key]) => packages[key]),
  };
}
