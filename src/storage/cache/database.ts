import { deleteDB, openDB, type DBSchema, type IDBPDatabase } from 'idb';

interface CacheSchema extends DBSchema {
  texts: { key: string; value: string };
  /** Kept apart from the texts, so that sizes can be summed without reading them. */
  sizes: { key: string; value: SizeRow };
}

export interface SizeRow {
  key: string;
  bytes: number;
  writtenAt: number;
}

export type CacheDatabase = IDBPDatabase<CacheSchema>;

/** Runs `work` on the cache. A cache that cannot be used gives `fallback`, never an error. */
export type WithDatabase = <Value>(
  fallback: Value,
  work: (database: CacheDatabase) => Promise<Value>,
) => Promise<Value>;

export function cacheDatabase(name: string): WithDatabase {
  let connection: Promise<CacheDatabase> | null = null;

  async function open(): Promise<CacheDatabase> {
    const database = await openDB<CacheSchema>(name, 1, {
      upgrade(created) {
        created.createObjectStore('texts');
        created.createObjectStore('sizes', { keyPath: 'key' });
      },
      blocking() {
        database.close();
        connection = null;
      },
      terminated: () => (connection = null),
    });
    const stores = database.objectStoreNames;
    if (stores.contains('texts') && stores.contains('sizes')) return database;
    database.close();
    throw new Error('The cache lacks its stores.');
  }

  /** Nothing in the cache is a person's own, so a damaged one is replaced. */
  function replace(): Promise<CacheDatabase> {
    return new Promise<void>((resolve, reject) => {
      deleteDB(name, { blocked: () => reject(new Error('The cache is in use.')) }).then(
        resolve,
        reject,
      );
    }).then(open);
  }

  return async (fallback, work) => {
    const opened = (connection ??= open().catch(replace));
    try {
      return await work(await opened);
    } catch (error) {
      console.warn('The cache could not be used.', error);
      if (connection === opened) connection = null;
      opened.then((database) => database.close()).catch(() => {});
      return fallback;
    }
  };
}
