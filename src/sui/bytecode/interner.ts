/** Gives equal plain data the same number. */
export type Interner = (value: unknown) => number;

/**
 * Visits an object once however often it is referred to. Thousands of instructions can share one
 * large type, so a deep comparison of each would take quadratic time.
 */
export function createInterner(): Interner {
  const numbers = new Map<string, number>();
  const visited = new WeakMap<object, number>();

  const numberOf = (key: string): number => {
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    return number;
  };
  const intern: Interner = (value) => {
    if (typeof value !== 'object' || value === null) return numberOf(`${typeof value} ${value}`);
    const number =
      visited.get(value) ??
      numberOf(
        Object.entries(value)
          .map(([key, part]) => `${key}=${intern(part)}`)
          .join(),
      );
    visited.set(value, number);
    return number;
  };
  return intern;
}
