import { Fault } from '../base/errors';

/** Counts steps and characters, and throws a `Fault` once there have been too many. */
export type Spend = (amount: number) => void;

export function createBudget(total: number): Spend {
  let left = total;
  return (amount) => {
    left -= amount;
    if (left < 0) throw new Fault('too-large', 'The module would take too much text to print.');
  };
}

/** One function cannot be written as Move. The message completes "because …". */
export class Unstructured extends Error {
  override readonly name = 'Unstructured';
}

export function giveUp(cause: string): never {
  throw new Unstructured(cause);
}
