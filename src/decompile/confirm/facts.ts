import { UNKNOWN, type Machine } from './machine';

/** Symbols below this are literals, and mean the same everywhere. The others only tell equals. */
export const FIRST_SYMBOL = 2 ** 30;

export type Pair = [Machine, Machine];

export const valuesOf = (pair: Pair): number[] =>
  pair.flatMap(({ locals, stack }) => [...locals, ...stack]);

/**
 * What holds in both of two states at one place: values are equal, opposite or a literal only if
 * they are so in each. Symbols are numbered by first appearance, so equal facts give equal lists.
 */
export function commonFacts(first: Pair, second: Pair): Pair {
  const symbols = new Map<string, number>();
  const common = (a: number, b: number = UNKNOWN): number => {
    if (a === UNKNOWN || b === UNKNOWN) return UNKNOWN;
    if (a === b && Math.abs(a) < FIRST_SYMBOL) return a;
    const known = symbols.get(`${a} ${b}`);
    if (known !== undefined) return known;
    const symbol = FIRST_SYMBOL + symbols.size / 2;
    symbols.set(`${a} ${b}`, symbol).set(`${-a} ${-b}`, -symbol);
    return symbol;
  };
  const side = (one: Machine, other: Machine): Machine => ({
    at: one.at,
    locals: one.locals.map((value, at) => common(value, other.locals[at])),
    stack: one.stack.map((value, at) => common(value, other.stack[at])),
  });
  return [side(first[0], second[0]), side(first[1], second[1])];
}

export function copyOf([a, b]: Pair, [atA, atB] = [a.at, b.at]): Pair {
  const copy = ({ locals, stack }: Machine, at: number): Machine => ({
    at,
    locals: [...locals],
    stack: [...stack],
  });
  return [copy(a, atA), copy(b, atB)];
}
