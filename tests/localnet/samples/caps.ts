import { ACCOUNT } from '../chain/objects';
import type { Release } from '../chain/packages';
import type { World } from '../world';
import { counterProject, sample } from './packages';

/** Unregistered packages, one for each state of an UpgradeCap. */
export async function addCaps(world: World, vault: Release, parentObject: string) {
  async function withCap(change: (release: Release) => unknown, options = {}) {
    const release = await world.publish(counterProject('@capstan/counter'), options);
    change(release);
    return sample(release, null, 'unregistered');
  }
  return {
    owned: await withCap(() => {}),
    transferred: await withCap((r) => world.moveCap(r, { AddressOwner: ACCOUNT })),
    additive: await withCap((r) => world.restrictCap(r, 'additive')),
    dependenciesOnly: await withCap((r) => world.restrictCap(r, 'dependencies')),
    objectOwned: await withCap((r) => world.moveCap(r, { ObjectOwner: parentObject })),
    shared: await withCap((r) => world.moveCap(r, 'shared')),
    frozen: await withCap((r) => world.moveCap(r, { Immutable: true })),
    wrapped: await withCap((r) => world.wrapCap(r, vault)),
    destroyed: await withCap((r) => world.destroyCap(r)),
    destroyedAtPublish: await withCap(() => {}, { immutable: true }),
    /** Gone, and the transaction that would say how is pruned. */
    unknown: await withCap((r) => world.prune(world.destroyCap(r))),
  };
}
