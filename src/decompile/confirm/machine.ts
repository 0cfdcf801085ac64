import type { Spend } from '../budget';
import { TRUE, type Step } from './steps';

/** Nothing is known of this value, so it equals no other. */
export const UNKNOWN = 0;

/** One side of a comparison, part of the way through. Its values are symbols. */
export interface Machine {
  at: number;
  locals: number[];
  stack: number[];
}

/** What a switch has just found out: which variant a reference points to. */
export interface Matched {
  reference: number;
  variant: number | undefined;
  /** The symbol of the first field. The others follow it. */
  fields: number;
}

export interface Program {
  steps: Step[];
  /** The symbol for a reference to a local. */
  referenceTo(local: number): number;
}

/** Runs whatever only moves values about, and gives the next step that does more. */
export function advance(
  machine: Machine,
  { steps, referenceTo }: Program,
  matched: Matched | null,
  spend: Spend,
): Step | undefined {
  const { locals, stack } = machine;
  const pop = (): number => stack.pop() ?? UNKNOWN;
  for (; ; machine.at++) {
    spend(1);
    const step = steps[machine.at];
    const top = stack.at(-1) ?? UNKNOWN;
    switch (step?.kind) {
      case 'skip':
        break;
      case 'pop':
        pop();
        break;
      case 'not':
        stack.push(-pop());
        break;
      case 'literal':
        stack.push(step.value);
        break;
      case 'get':
        stack.push(locals[step.local] ?? UNKNOWN);
        break;
      case 'set':
        if (step.local >= locals.length) return undefined;
        locals[step.local] = pop();
        break;
      case 'borrow':
        stack.push(referenceTo(step.local));
        break;
      case 'jump':
        machine.at = step.to - 1;
        break;
      case 'test':
        // Compilers differ in whether they test the `false` that a failed `&&` has just stored.
        if (Math.abs(top) !== TRUE) return step;
        machine.at = (step.to[pop() === TRUE ? 0 : 1] ?? NaN) - 1;
        break;
      case 'operation':
        // Right after the switch this cannot fail, and the compiler does it once or twice.
        if (step.variant === undefined || step.variant !== matched?.variant) return step;
        if (top !== matched.reference) return step;
        pop();
        spend(step.gives);
        for (let field = 0; field < step.gives; field++) stack.push(matched.fields + field);
        break;
      default:
        return step;
    }
  }
}
