import { Fault } from '../base/errors';

export interface Gathered<Value> {
  /** A key that the service has nothing for is absent. */
  found: Record<string, Value>;
  /** Why a request failed. What the others brought is still there. */
  fault: Fault | null;
}

/** Sends every batch at once, so that any number of keys costs one round trip. */
export async function inBatches<Key, Value>(
  keys: readonly Key[],
  size: number,
  ask: (batch: Key[]) => Promise<[string, Value][]>,
): Promise<Gathered<Value>> {
  let fault: Fault | null = null;
  const replies = await Promise.all(
    Array.from({ length: Math.ceil(keys.length / size) }, (_, at) =>
      ask(keys.slice(at * size, (at + 1) * size)).catch((error: unknown) => {
        if (!(error instanceof Fault)) throw error;
        fault ??= error;
        return [];
      }),
    ),
  );
  return { found: Object.fromEntries(replies.flat()), fault };
}
