import type { Store } from '../../lookup/cache/store';
import { cacheDatabase, type CacheDatabase } from './database';

export interface Cache extends Store {
  size(): Promise<{ packages: number; bytes: number }>;
  clear(): Promise<void>;
}

const MAX_BYTES = 64 * 1024 * 1024;

/** What an entry costs beyond its text. It also bounds the number of entries. */
const OVERHEAD_BYTES = 512;

/** The bounded cache in IndexedDB. The entries that were written first are dropped first. */
export function createCache(name = 'cache', maxBytes = MAX_BYTES): Cache {
  const withDatabase = cacheDatabase(name);
  let queued = new Map<string, string>();
  let flushing: Promise<void> | null = null;
  // Not counted yet, so the first write after a start checks the bound.
  let bytesHeld = Infinity;

  async function write(database: CacheDatabase, entries: Map<string, string>): Promise<boolean> {
    const transaction = database.transaction(['texts', 'sizes'], 'readwrite');
    const requests = [...entries].flatMap(([key, text]) => {
      const bytes = text.length + OVERHEAD_BYTES;
      bytesHeld += bytes;
      return [
        transaction.objectStore('texts').put(text, key),
        transaction.objectStore('sizes').put({ key, bytes, writtenAt: Date.now() }),
      ];
    });
    await Promise.all([...requests, transaction.done]);
    return true;
  }

  async function trim(database: CacheDatabase, keepBytes: (held: number) => number): Promise<void> {
    // Writes go on meanwhile, and are counted on top of what is found here.
    bytesHeld = 0;
    const rows = await database.getAll('sizes');
    let held = rows.reduce((sum, row) => sum + row.bytes, 0);
    const target = keepBytes(held);
    const transaction = database.transaction(['texts', 'sizes'], 'readwrite');
    const requests: Promise<void>[] = [transaction.done];
    for (const { key, bytes } of rows.sort((a, b) => a.writtenAt - b.writtenAt)) {
      if (held <= target) break;
      requests.push(
        transaction.objectStore('texts').delete(key),
        transaction.objectStore('sizes').delete(key),
      );
      held -= bytes;
    }
    await Promise.all(requests);
    bytesHeld += held;
  }

  async function keepWithinBound(): Promise<void> {
    const bound = (held: number): number => (held <= maxBytes ? held : 0.75 * maxBytes);
    while (bytesHeld > maxBytes) {
      bytesHeld = 0;
      await withDatabase(undefined, (database) => trim(database, bound));
    }
  }

  /** A page's lookups end together, and their writes share one transaction. */
  async function flush(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    const entries = queued;
    [queued, flushing] = [new Map(), null];
    if (!(await withDatabase(false, (database) => write(database, entries)))) {
      // Most likely the disk or the quota is full.
      await withDatabase(undefined, (database) => trim(database, (held) => held / 2));
    } else void keepWithinBound();
  }

  return {
    get: (keys) =>
      withDatabase([], async (database) => {
        const { store } = database.transaction('texts');
        const texts = await Promise.all(keys.map((key) => store.get(key)));
        return texts.map((text) => (typeof text === 'string' ? text : undefined));
      }),
    put(entries) {
      for (const [key, text] of entries) queued.set(key, text);
      return (flushing ??= flush());
    },
    size: () =>
      withDatabase({ packages: 0, bytes: 0 }, async (database) => {
        const rows = await database.getAll('sizes');
        const ids = rows.flatMap(({ key }) => /\/evidence\/(0x\w+)/.exec(key)?.[1] ?? []);
        return {
          packages: new Set(ids).size,
          bytes: rows.reduce((sum, row) => sum + row.bytes, 0),
        };
      }),
    async clear() {
      queued = new Map();
      await withDatabase(undefined, async (database) => {
        await Promise.all([database.clear('texts'), database.clear('sizes')]);
      });
      bytesHeld = 0;
    },
  };
}
