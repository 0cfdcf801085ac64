/** Text by key. It may drop an entry at any time, and it never rejects: a failure is a miss. */
export interface Store {
  get(keys: readonly string[]): Promise<(string | undefined)[]>;
  put(entries: readonly (readonly [key: string, text: string])[]): Promise<void>;
}

export function memoryStore(): Store {
  const texts = new Map<string, string>();
  return {
    get: async (keys) => keys.map((key) => texts.get(key)),
    put: async (entries) => entries.forEach(([key, text]) => texts.set(key, text)),
  };
}
