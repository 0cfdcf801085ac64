import { Fault } from '../base/errors';

/** Counts steps or characters, and throws once there have been too many. */
export type Spend = (amount: number) => void;

function tooMuchText(): never {
  throw new Fault('too-large', 'The module would take too much text to print.');
}

export function createBudget(total: number, exceeded: () => never = tooMuchText): Spend {
  let left = total;
  return (amount) => {
    left -= amount;
    if (left < 0) exceeded();
  };
}

/** One function cannot be written as Move. The message completes "because …". */
export class Unstructured extends Error {
  override readonly name = 'Unstructured';
}

export function giveUp(cause: string): never {
  throw new Unstructured(cause);
}
