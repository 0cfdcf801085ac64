import { Fault } from '../../base/errors';
import { createInterner } from '../../sui/bytecode/interner';
import type { MoveFunction, MoveModule } from '../../sui/bytecode/module';
import { createBudget, Unstructured } from '../budget';
import { sameSteps } from './same-steps';
import { stepReader } from './steps';

const STEPS = { perInstruction: 1000, most: 5_000_000 };

/**
 * Tells, by name, whether a function of two modules at one address is declared alike and does the
 * same. What takes too long to tell is not the same.
 */
export function functionComparer(first: MoveModule, second: MoveModule): (name: string) => boolean {
  const intern = createInterner();
  const [stepsOfFirst, stepsOfSecond] = [stepReader(first, intern), stepReader(second, intern)];
  const [inFirst, inSecond] = [byName(first.functions), byName(second.functions)];
  // Instructions name a datatype and say no more of it.
  const others = byName(second.datatypes);
  const sameTypes = first.datatypes.every((it) => intern(it) === intern(others.get(it.name)));
  const declaration = (fun: MoveFunction): number => intern({ ...fun, code: fun.code !== null });

  return (name) => {
    const [a, b] = [inFirst.get(name), inSecond.get(name)];
    if (!sameTypes || !a || !b || declaration(a) !== declaration(b)) return false;
    if (!a.code || !b.code) return true;
    const spend = createBudget(
      Math.min(STEPS.perInstruction * a.code.instructions.length, STEPS.most),
    );
    try {
      const [one, other] = [stepsOfFirst(a, a.code), stepsOfSecond(b, b.code)];
      return sameSteps(one, other, a.parameters.length, spend);
    } catch (error) {
      if (error instanceof Fault || error instanceof Unstructured) return false;
      throw error;
    }
  };
}

function byName<Item extends { name: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]));
}
