import { openDB } from 'idb';
import * as v from 'valibot';
import { PublicRoot } from '../../services/tuf/public-root';

const Stored = v.object({
  rootVersion: v.literal(1),
  /** Null until an update has succeeded. */
  root: v.nullable(PublicRoot),
  failure: v.nullable(v.object({ at: v.number(), message: v.string() })),
});

export type RootState = Omit<v.InferOutput<typeof Stored>, 'rootVersion'>;

export interface RootStore {
  /** Null where nothing usable is stored. */
  read(): Promise<RootState | null>;
  write(state: RootState): Promise<void>;
}

const [DATABASE, STORE, KEY] = ['trusted-root', 'state', 'public'];

const open = () => openDB(DATABASE, 1, { upgrade: (db) => void db.createObjectStore(STORE) });

/** In IndexedDB, since some browsers let content scripts write to `storage.local`. */
export const rootStore: RootStore = {
  async read() {
    const db = await open();
    const parsed = v.safeParse(Stored, await db.get(STORE, KEY).finally(() => db.close()));
    return parsed.success ? { root: parsed.output.root, failure: parsed.output.failure } : null;
  },
  async write(state) {
    const db = await open();
    await db.put(STORE, { rootVersion: 1, ...state }, KEY).finally(() => db.close());
  },
};
