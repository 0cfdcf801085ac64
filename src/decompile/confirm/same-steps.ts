import type { Spend } from '../budget';
import { commonFacts, copyOf, FIRST_SYMBOL, valuesOf, type Pair } from './facts';
import { advance, UNKNOWN, type Machine, type Matched, type Program } from './machine';
import type { Body, Step } from './steps';

/** Literals stay below these. */
const FIRST_REFERENCE = FIRST_SYMBOL / 2;

/**
 * Whether two bodies do the same operations on the same values in the same order, on every path.
 * They may differ in which local or stack slot holds a value meanwhile, and in how their blocks
 * are laid out. Both run side by side on symbols. Where paths meet, only what holds on all of them
 * is kept, and what follows is checked again until nothing changes.
 */
export function sameSteps(first: Body, second: Body, parameters: number, spend: Spend): boolean {
  // Borrowed locals are memory, so they must correspond one to one.
  const [partners, taken] = [new Map<number, number>(), new Set<number>()];
  const isBorrowed = ({ steps }: Body): Set<number> =>
    new Set(steps.flatMap((step) => (step.kind === 'borrow' ? step.local : [])));
  const [inFirst, inSecond] = [isBorrowed(first), isBorrowed(second)];
  for (let local = 0; local < parameters; local++) {
    if (inFirst.has(local) !== inSecond.has(local)) return false;
    partners.set(local, local);
    taken.add(local);
  }
  const referenceTo = (local?: number): number =>
    local === undefined ? UNKNOWN : FIRST_REFERENCE + local;
  const programs: [Program, Program] = [
    { steps: first.steps, referenceTo },
    { steps: second.steps, referenceTo: (local) => referenceTo(partners.get(local)) },
  ];

  let nextSymbol = 2 * FIRST_SYMBOL;
  const symbols = (count: number): number => (nextSymbol += count) - count;
  const seen = new Map<string, Pair>();
  const waiting = new Map<string, Pair>();

  /** Takes a pair that has come from a branch up to its next step, and queues it if it is news. */
  function arrive(pair: Pair, matched: Matched | null = null): void {
    advance(pair[0], programs[0], matched, spend);
    advance(pair[1], programs[1], matched, spend);
    const key = pair.map(({ at, stack }) => `${at} ${stack.length}`).join();
    const before = seen.get(key);
    const after = commonFacts(before ?? pair, pair);
    const values = valuesOf(after);
    spend(values.length);
    if (before && valuesOf(before).every((value, at) => value === values[at])) return;
    seen.set(key, after);
    waiting.set(key, after);
  }

  function takeSame([a, b]: Pair, count: number): boolean {
    if (count > a.stack.length || count > b.stack.length) return false;
    const [left, right] = [a, b].map(({ stack }) => stack.splice(stack.length - count));
    return !!left?.every((value, at) => value !== UNKNOWN && value === right?.[at]);
  }

  function give(pair: Pair, count: number, signs = [1, 1]): void {
    spend(count);
    const start = symbols(count);
    pair.forEach(({ stack }, side) => {
      for (let at = 0; at < count; at++) stack.push((start + at) * (signs[side] ?? 1));
    });
  }

  /** Checks both up to their next branch or backward jump, and queues what follows. */
  function run(pair: Pair): boolean {
    for (;;) {
      const [a, b] = [first.steps[pair[0].at], second.steps[pair[1].at]];
      if (!operate(pair, a, b)) return branch(pair, a, b);
      const from = pair[0].at;
      for (const machine of pair) machine.at++;
      advance(pair[0], programs[0], null, spend);
      advance(pair[1], programs[1], null, spend);
      if (pair[0].at > from) continue;
      arrive(pair);
      return true;
    }
  }

  function branch(pair: Pair, a?: Step, b?: Step): boolean {
    if (a?.kind === 'end' && b?.kind === 'end') return a.what === b.what && takeSame(pair, a.takes);
    if (a?.kind === 'test' && b?.kind === 'test') {
      const [left = UNKNOWN, right = UNKNOWN] = pair.map(({ stack }) => stack.pop());
      if (left === UNKNOWN || Math.abs(left) !== Math.abs(right)) return false;
      const others = left === right ? b.to : b.to.toReversed();
      a.to.forEach((to, way) => arrive(copyOf(pair, [to, others[way] ?? NaN])));
      return true;
    }
    if (a?.kind === 'switch' && b?.kind === 'switch') {
      const reference = pair[0].stack.at(-1) ?? UNKNOWN;
      if (a.what !== b.what || a.to.length !== b.to.length || !takeSame(pair, 1)) return false;
      a.to.forEach((to, way) => {
        const matched = { reference, variant: a.variants[way], fields: symbols(2 ** 24) };
        arrive(copyOf(pair, [to, b.to[way] ?? NaN]), matched);
      });
      return true;
    }
    return false;
  }

  function operate(pair: Pair, a?: Step, b?: Step): boolean {
    if (a?.kind === 'operation' && b?.kind === 'operation') {
      if (a.what !== b.what || !takeSame(pair, a.takes)) return false;
      give(pair, a.gives, [a.isNegated ? -1 : 1, b.isNegated ? -1 : 1]);
    } else if (a?.kind === 'store' && b?.kind === 'store') {
      if (!partners.has(b.local) && !taken.has(a.local)) partners.set(b.local, a.local);
      taken.add(a.local);
      if (partners.get(b.local) !== a.local || !takeSame(pair, 1)) return false;
    } else if (a?.kind === 'load' && b?.kind === 'load' && partners.get(b.local) === a.local) {
      give(pair, 1);
    } else {
      return false;
    }
    return true;
  }

  const start = ({ locals }: Body): Machine => ({
    at: 0,
    locals: Array.from({ length: locals }, (_, at) => (at < parameters ? FIRST_SYMBOL + at : 0)),
    stack: [],
  });
  arrive([start(first), start(second)]);
  while (waiting.size > 0) {
    // The earliest first, so that paths have met before what follows them is checked.
    spend(waiting.size);
    const [key, pair] = [...waiting].reduce((a, b) => (b[1][0].at < a[1][0].at ? b : a));
    waiting.delete(key);
    if (!run(copyOf(pair))) return false;
  }
  return true;
}
