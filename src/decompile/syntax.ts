import type { Constant, FunctionHandle } from '../sui/bytecode/module';
import type { MoveType } from '../sui/values/move-type';
import type { ErrorCode } from './error-code';

// The tree that each stage rewrites. `operands` are always in the order in which they run.

export interface Variable {
  /** A `temporary` holds what the bytecode left on its stack. */
  role: 'parameter' | 'local' | 'temporary';
  /** Null where the bytecode does not say. */
  type: MoveType | null;
  /** Borrows count as reads. */
  reads: number;
  writes: number;
  borrowed: 'never' | 'immutably' | 'mutably';
}

/** A struct, or one variant of an enum, of the module itself. */
export interface Shape {
  datatype: string;
  variant: string | null;
  types: readonly MoveType[];
  fields: string[];
}

export type Callee = Pick<FunctionHandle, 'package' | 'module' | 'name'>;

export type Operator =
  | { kind: 'literal'; type: MoveType['kind']; value: bigint | boolean }
  | { kind: 'constant'; constant: Constant }
  | { kind: 'error'; code: ErrorCode }
  | { kind: 'read'; variable: Variable }
  | { kind: 'borrow'; variable: Variable; mutable: boolean }
  | { kind: 'borrow-value'; mutable: boolean }
  | { kind: 'field'; name: string; mutable: boolean }
  | { kind: 'dereference' | 'freeze' | 'not' }
  | { kind: 'binary'; sign: string }
  /** Of these two, only the first operand is sure to run. */
  | { kind: 'logical'; sign: '&&' | '||' }
  | { kind: 'choice' }
  | { kind: 'cast'; type: string }
  | { kind: 'call'; callee: Callee; types: readonly MoveType[] }
  | { kind: 'vector'; element: MoveType }
  | { kind: 'pack'; shape: Shape };

export type Expression = Operator & { operands: Expression[] };

export interface Label {
  /** Whether any jump has to spell it out. */
  isNamed: boolean;
  isLeft: boolean;
}

export type Action =
  /** With a shape it unpacks. With no targets it only runs its operand. */
  | { kind: 'assign'; shape: Shape | null }
  /** The first statement of a `match` arm. */
  | { kind: 'pattern'; shape: Shape }
  /** Its operands are the value, then the reference. */
  | { kind: 'write' }
  | { kind: 'declare' | 'return' | 'abort' | 'if' }
  | { kind: 'match'; datatype: string }
  /** A loop with an operand is a `while`. */
  | { kind: 'loop' | 'block'; label: Label }
  | { kind: 'break' | 'continue' | 'leave'; label: Label | null };

export type Statement = Action & {
  operands: Expression[];
  /** What it assigns. Null is `_`. */
  targets: (Variable | null)[];
  bodies: Statement[][];
  /** It is the `let` of its targets. */
  declares?: boolean;
  /** It gives the value of the body that it ends. */
  isResult?: boolean;
};

export interface Block {
  offset: number;
  statements: Statement[];
  /** How it ends: null for a plain jump. */
  exit: Statement | null;
  /** After an `if`: where true and false lead. After a `match`: one for each variant. */
  successors: Block[];
}

export function statement(
  action: Action,
  operands: Expression[] = [],
  targets: Statement['targets'] = [],
  bodies: Statement[][] = [],
): Statement {
  // Not a spread, which is several times as slow on objects of so many forms.
  return Object.assign(action, { operands, targets, bodies });
}

export function assignment(target: Variable, value: Expression): Statement {
  return statement({ kind: 'assign', shape: null }, [value], [target]);
}

export function variable(role: Variable['role'], type: MoveType | null): Variable {
  return { role, type, reads: 0, writes: 0, borrowed: 'never' };
}

export function read(variable: Variable): Expression {
  return { kind: 'read', variable, operands: [] };
}

/** The two sides of `target = value`. Null for any other statement. */
export function asAssignment(it?: Statement): { target: Variable; value: Expression } | null {
  if (it?.kind !== 'assign' || it.shape || it.targets.length !== 1) return null;
  const [target, value] = [it.targets[0], it.operands[0]];
  return target && value ? { target, value } : null;
}
