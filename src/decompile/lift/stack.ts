import type { MoveType } from '../../sui/values/move-type';
import { giveUp } from '../budget';
import {
  assignment,
  read,
  statement,
  variable,
  type Expression,
  type Operator,
  type Shape,
  type Statement,
} from '../syntax';

/** Later stages recurse on expressions, so a deeper one is cut up with temporaries. */
const MAX_DEPTH = 48;

/**
 * The operand stack of one block, holding expressions that have not been written yet. Before any
 * statement is written, all of them are stored in order, so nothing ever runs later than it did.
 */
export class OperandStack {
  readonly statements: Statement[] = [];
  readonly #entries: { value: Expression; depth: number }[] = [];
  /** The entries below this are literals or temporaries already. */
  #settled = 0;

  get size(): number {
    return this.#entries.length;
  }

  get endsWithRead(): boolean {
    return this.#entries.at(-1)?.value.kind === 'read';
  }

  take(count: number): Expression[] {
    return this.#take(count).map(({ value }) => value);
  }

  apply(operator: Operator, count: number): void {
    const taken = this.#take(count);
    const depth = taken.reduce((deepest, it) => Math.max(deepest, it.depth), 0) + 1;
    const value = Object.assign(operator, { operands: taken.map((it) => it.value) });
    this.#entries.push({ value, depth });
    if (depth >= MAX_DEPTH) this.settle();
  }

  write(written: Statement): void {
    this.settle();
    this.statements.push(written);
  }

  /** Writes what has no result or several, and leaves a temporary for each. */
  spread(value: Expression[], shape: Shape | null, types: readonly (MoveType | null)[]): void {
    const targets = types.map((type) => variable('temporary', type));
    this.write(statement({ kind: 'assign', shape }, value, targets));
    for (const target of targets) this.#entries.push({ value: read(target), depth: 1 });
    this.#settled = this.size;
  }

  settle(): void {
    if (this.#settled === this.size) return;
    for (const entry of this.#entries.slice(this.#settled)) {
      if (entry.value.kind === 'literal' || entry.value.kind === 'constant') continue;
      const temporary = variable('temporary', null);
      this.statements.push(assignment(temporary, entry.value));
      Object.assign(entry, { value: read(temporary), depth: 1 });
    }
    this.#settled = this.size;
  }

  #take(count: number): { value: Expression; depth: number }[] {
    if (count > this.size) giveUp('it takes more from its stack than is there');
    const taken = this.#entries.splice(this.size - count);
    this.#settled = Math.min(this.#settled, this.size);
    return taken;
  }
}
