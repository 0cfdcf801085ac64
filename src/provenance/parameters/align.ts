import type { FunctionHandle } from '../../sui/bytecode/module';
import { isIdentifier, type MoveType } from '../../sui/values/move-type';
import { unquoted, type Entry, type ParameterFile } from './parameter-file';
import { typeFitter, type Fit } from './type-fit';

type Names = (string | null)[];

/** Sui's verifier allows no more, and the alignment takes cubic time. */
const MAX_PARAMETERS = 128;

/** The claimed name of each of a function's parameters, or null where it is not certain. */
export function parameterNames(file: ParameterFile | null, fun: FunctionHandle): Names {
  const readings = (file?.get(`${fun.module}::${fun.name}`) ?? [])
    .map((entries) => alignNames(entries, fun.parameters))
    .filter((names) => names !== null);
  return fun.parameters.map((_, at) => {
    const name = readings[0]?.[at] ?? null;
    return readings.every((names) => names[at] === name) ? name : null;
  });
}

/**
 * The publishing action writes the same empty entry for a line break, a comment and a `mut`
 * parameter, so each may or may not stand for a parameter. A name is given only where every
 * reading that fits the types puts it in the same place. Null if no reading fits.
 */
export function alignNames(entries: Entry[], parameters: MoveType[]): Names | null {
  const named = entries.filter((entry) => !isFiller(entry));
  if (named.length > parameters.length || parameters.length > MAX_PARAMETERS) return null;

  const fitsOf = typeFitter(parameters);
  const fits = named.map(({ type }) => fitsOf(type));
  const gaps = fillerCounts(entries);
  const forward = reachable(fits, gaps);
  const backward = reachable(fits.map((row) => row.toReversed()).toReversed(), gaps.toReversed());

  const last = parameters.length - 1;
  const names: Names = parameters.map(() => null);
  for (const [index, entry] of named.entries()) {
    const fromEnd = backward[named.length - 1 - index] ?? [];
    const [place, ...others] = (forward[index] ?? []).filter((at) => fromEnd.includes(last - at));
    if (place === undefined) return null;
    if (others.length === 0 && fits[index]?.[place] === 'yes') names[place] = usable(entry.name);
  }
  return named.length > 0 || entries.length >= parameters.length ? names : null;
}

function isFiller({ name, type }: Entry): boolean {
  return name === '' && type === '';
}

/** How many fillers come before each named entry, and then how many after the last. */
function fillerCounts(entries: Entry[]): number[] {
  const counts: number[] = [];
  let run = 0;
  for (const entry of entries) {
    if (!isFiller(entry)) counts.push(run);
    run = isFiller(entry) ? run + 1 : 0;
  }
  return [...counts, run];
}

/** For each named entry, the places that it can have, judging by the entries up to it. */
function reachable(fits: Fit[][], gaps: number[]): number[][] {
  let previous = [-1];
  return fits.map((row, index) => {
    const gap = gaps[index] ?? 0;
    const follows = (at: number): boolean => previous.some((it) => it < at && at - it - 1 <= gap);
    previous = row.flatMap((fit, at) => (fit !== 'no' && follows(at) ? [at] : []));
    return previous;
  });
}

// A name is a stranger's text, and one like `amount: 1, to` would read as two arguments.
function usable(written: string): string | null {
  const name = unquoted(written);
  return isIdentifier(name) && name !== '_' ? name : null;
}
