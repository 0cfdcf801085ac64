import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Store } from './store';

/** Values of one type in a store. */
export interface TypedStore<Value> {
  get(key: string): Promise<Value | undefined>;
  getMany(keys: readonly string[]): Promise<(Value | undefined)[]>;
  put(key: string, value: Value): Promise<void>;
}

const SUM_LENGTH = 16;

export function checksum(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, SUM_LENGTH);
}

/**
 * `scope` is all that the values depend on, the build that wrote them included. Each entry carries
 * a checksum of its key and text, so a damaged or misplaced one is a miss and never a verdict.
 */
export function typedStore<Value>(store: Store, scope: string): TypedStore<Value> {
  function read(key: string, entry: string | undefined): Value | undefined {
    const json = entry?.slice(SUM_LENGTH);
    if (!json || !entry?.startsWith(checksum(key + json))) return undefined;
    // The checksum shows that this very build wrote the text, from a `Value`.
    return JSON.parse(json) as Value;
  }

  async function getMany(names: readonly string[]): Promise<(Value | undefined)[]> {
    const keys = names.map((name) => `${scope}/${name}`);
    const entries = await store.get(keys);
    return keys.map((key, index) => read(key, entries[index]));
  }

  return {
    getMany,
    get: async (name) => (await getMany([name]))[0],
    put(name, value) {
      const [key, json] = [`${scope}/${name}`, JSON.stringify(value)];
      return store.put([[key, checksum(key + json) + json]]);
    },
  };
}
