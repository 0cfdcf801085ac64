import { ABSENT_MS } from '../../base/limits';
import type { Loaders } from '../batch-loaders';
import type { Store } from '../cache/store';
import { typedStore } from '../cache/typed-store';

export interface NameTarget {
  /** Null for a name that the registry does not have on this network. */
  packageId: string | null;
  checkedAt: number;
}

/** The package IDs behind `@org/app` and `@org/app/2`. */
export interface NameTargets {
  /** Only fresh ones: an upgrade moves a name to another package. */
  cached(names: string[]): Promise<(NameTarget | undefined)[]>;
  live(name: string): Promise<NameTarget>;
}

export function createNameTargets(
  loaders: Loaders,
  store: Store,
  scope: string,
  lifetimeMs: number,
): NameTargets {
  const entries = typedStore<NameTarget>(store, `${scope}/name`);
  const isFresh = ({ packageId, checkedAt }: NameTarget): boolean =>
    Date.now() - checkedAt < Math.min(lifetimeMs, packageId === null ? ABSENT_MS : Infinity);
  return {
    async cached(names) {
      const targets = await entries.getMany(names);
      return targets.map((target) => (target && isFresh(target) ? target : undefined));
    },
    async live(name) {
      const target = { packageId: await loaders.idOfName(name), checkedAt: Date.now() };
      await entries.put(name, target);
      return target;
    },
  };
}
