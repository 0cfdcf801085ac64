import { normalizeSuiAddress } from '@mysten/sui/utils';
import { ACCOUNT } from '../chain/objects';
import type { World } from '../world';
import { addCaps } from './caps';
import { addObjects, transactionBuilders } from './objects';
import {
  addBrokenClaims,
  addExchange,
  addLongLineage,
  addStandalone,
  addUnconfirmed,
} from './packages';
import { addShowcase } from './showcase';

export type Samples = Awaited<ReturnType<typeof addSamples>>;

/** Fills a world with the samples. Their IDs are the same on every run. */
export async function addSamples(world: World) {
  const standalone = await addStandalone(world);
  const packages = {
    ...standalone,
    ...(await addExchange(world)),
    ...(await addBrokenClaims(world, standalone.verified)),
  };
  const longLineage = await addLongLineage(world);
  const objects = addObjects(world, packages);
  const caps = await addCaps(world, packages.verified, objects.vault);
  world.reserve('@kelpforge/unreleased');
  const builders = transactionBuilders(packages, objects);
  const system = { id: normalizeSuiAddress('0x2'), name: null, verdict: 'system', reason: null };
  const all = { ...packages, ...(await addUnconfirmed(world, standalone.verified)), system };
  const showcase = await addShowcase(world, all);
  return {
    ...all,
    /** Each of the packages above by its key. */
    packages: all,
    showcase,
    longLineage,
    caps,
    objects,
    account: ACCOUNT,
    builders,
    transactions: {
      swap: world.execute(builders.swap),
      severalPackages: world.execute(builders.severalPackages),
    },
  };
}
