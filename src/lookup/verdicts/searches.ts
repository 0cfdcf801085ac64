import type { KnownSoFar } from '../summary';

type Tell = (known: KnownSoFar) => void;

/** The lookups that are waiting for the index of names, with what each knows so far. */
export interface Searches {
  during<Value>(packageId: string, lookUp: (tell: Tell) => Promise<Value>): Promise<Value>;
  /** Also tells of a search that has already begun. Gives a function that stops listening. */
  listen(packageId: string, tell: Tell): () => void;
}

export function createSearches(): Searches {
  const searching = new Map<string, KnownSoFar>();
  const listeners = new Set<{ packageId: string; tell: Tell }>();
  return {
    during: (packageId, lookUp) =>
      lookUp((known) => {
        searching.set(packageId, known);
        for (const listener of listeners) {
          if (listener.packageId === packageId) listener.tell(known);
        }
      }).finally(() => searching.delete(packageId)),

    listen(packageId, tell) {
      const [listener, known] = [{ packageId, tell }, searching.get(packageId)];
      listeners.add(listener);
      if (known) tell(known);
      return () => void listeners.delete(listener);
    },
  };
}
