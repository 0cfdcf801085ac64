import { Fault, messageOf } from '../../base/errors';
import type { RootStatus } from '../../protocol/trusted-root';
import { parseTrust, type Trust } from '../../provenance/sigstore/trust';
import { isNewer, type PublicRoot } from '../../services/tuf/public-root';
import type { RootState, RootStore } from './store';

export interface KeeperParts {
  pinned(): PublicRoot;
  store: RootStore;
  update(from: PublicRoot): Promise<{ root: PublicRoot; trust: Trust }>;
}

export interface Keeper {
  trust(): Promise<Trust>;
  /** Does not ask if the last success is younger than `freshMs`, or the last failure than `restMs`. */
  refresh(limits: { freshMs: number; restMs: number }): Promise<Trust>;
  status(): Promise<RootStatus>;
}

/** `root` is null while the pinned copy is in use. */
type Held = RootState & { trust: Trust };

/** Holds the last good public root, and replaces it only with a whole update. */
export function createKeeper({ pinned, store, update }: KeeperParts): Keeper {
  let held: Promise<Held> | undefined;
  let flight: Promise<Trust> | undefined;
  const current = (): Promise<Held> => (held ??= load());

  async function load(): Promise<Held> {
    const stored = await store.read().catch(() => null);
    try {
      if (stored?.root && !isNewer(pinned(), stored.root)) {
        return { ...stored, trust: parseTrust(stored.root.trustedRoot, 'public') };
      }
    } catch {
      // A damaged copy is as good as none. The next update replaces it.
    }
    const trust = parseTrust(pinned().trustedRoot, 'public');
    return { root: null, failure: stored?.failure ?? null, trust };
  }

  async function hold(next: Held): Promise<void> {
    held = Promise.resolve(next);
    // With a full disk the update still serves until the worker stops.
    await store.write({ root: next.root, failure: next.failure }).catch(() => {});
  }

  async function run(before: Held): Promise<Trust> {
    try {
      const { root, trust } = await update(before.root ?? pinned());
      await hold({ root, trust, failure: null });
      return trust;
    } catch (error) {
      const message = messageOf(error);
      await hold({ ...before, failure: { at: Date.now(), message } });
      throw new Fault('stale-root', message, { cause: error });
    }
  }

  return {
    trust: async () => (await current()).trust,
    async refresh({ freshMs, restMs }) {
      const before = await current();
      const { root, failure, trust } = before;
      if (root && isWithin(Date.parse(root.updatedAt), freshMs)) return trust;
      if (flight) return flight;
      if (failure && isWithin(failure.at, restMs)) throw new Fault('stale-root', failure.message);
      return (flight = run(before).finally(() => (flight = undefined)));
    },
    async status() {
      const { root, failure } = await current();
      const { updatedAt } = root ?? pinned();
      return { source: root ? 'tuf' : 'pinned', updatedAt, lastError: failure?.message ?? null };
    },
  };
}

// A time in the future means that the clock was set back, and must not hold off updates.
function isWithin(time: number, ms: number): boolean {
  const age = Date.now() - time;
  return age >= 0 && age < ms;
}
