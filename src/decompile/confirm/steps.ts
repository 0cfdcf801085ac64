import type { Interner } from '../../sui/bytecode/interner';
import type { Code, Instruction, MoveFunction, MoveModule } from '../../sui/bytecode/module';
import { STANDARD_LIBRARY } from '../../sui/ids';
import { errorCodeAt } from '../error-code';
import { targetsOf } from '../lift/ranges';
import {
  callOf,
  numberOf,
  partsOf,
  pooled,
  shapesOf,
  vectorCallOf,
  type Shapes,
} from '../operands';

/** An instruction, as far as it matters to a comparison. Equal numbers stand for equal things. */
export type Step =
  /** These only move values about. A local here is one that is never borrowed. */
  | { kind: 'skip' | 'pop' | 'not' }
  | { kind: 'jump'; to: number }
  | { kind: 'literal'; value: number }
  | { kind: 'get' | 'set' | 'borrow'; local: number }
  /** These must be the same on both sides, in the same order. */
  | { kind: 'load' | 'store'; local: number }
  | { kind: 'test'; to: number[] }
  | { kind: 'switch'; what: number; variants: number[]; to: number[] }
  | { kind: 'end'; what: number; takes: number }
  | Operation;

export interface Operation {
  kind: 'operation';
  what: number;
  takes: number;
  gives: number;
  /** `a != b` is `a == b`, negated. */
  isNegated?: boolean;
  /** Set if it only borrows the fields of this variant. */
  variant?: number;
}

export interface Body {
  steps: Step[];
  /** With the parameters. */
  locals: number;
}

/** The value of `true`. The negative of a value is its negation. */
export const TRUE = 1;

export const literal = (value: unknown, intern: Interner): number => intern(value) + TRUE + 1;

const NEGATIONS: Record<string, string> = { Neq: 'Eq', Ge: 'Lt', Le: 'Gt' };
const BINARY = /^(Add|Sub|Mul|Div|Mod|BitOr|BitAnd|Xor|Shl|Shr|Eq|Lt|Gt)$/;

export function stepReader(
  module: MoveModule,
  intern: Interner,
): (fun: MoveFunction, code: Code) => Body {
  const shapes = shapesOf(module);
  return (fun, code) => {
    const borrowed = new Set(
      code.instructions.flatMap((it) => (it.name.endsWith('BorrowLoc') ? it.operand : [])),
    );
    const spare = fun.parameters.length + code.locals.length;
    const detours: Step[] = [];
    const steps = code.instructions.map(({ name, operand }, at): Step => {
      switch (name) {
        case 'And':
        case 'Or': {
          const to = code.instructions.length + detours.length;
          detours.push(...asBranches(name, to, at + 1, spare));
          return { kind: 'jump', to };
        }
        case 'Nop':
        case 'FreezeRef':
          return { kind: 'skip' };
        case 'Pop':
          return { kind: 'pop' };
        case 'Not':
          return { kind: 'not' };
        case 'LdTrue':
        case 'LdFalse':
          return { kind: 'literal', value: name === 'LdTrue' ? TRUE : -TRUE };
        case 'CopyLoc':
        case 'MoveLoc':
          return { kind: borrowed.has(operand ?? 0) ? 'load' : 'get', local: numberOf(operand) };
        case 'StLoc':
          return { kind: borrowed.has(operand ?? 0) ? 'store' : 'set', local: numberOf(operand) };
        case 'MutBorrowLoc':
        case 'ImmBorrowLoc':
          return { kind: 'borrow', local: numberOf(operand) };
        case 'Branch':
          return { kind: 'jump', to: numberOf(operand) };
        case 'BrTrue':
        case 'BrFalse':
          return { kind: 'test', to: targetsOf(code, at) };
        case 'Ret':
        case 'Abort':
          return {
            kind: 'end',
            what: intern(name),
            takes: name === 'Ret' ? fun.returns.length : 1,
          };
        case 'VariantSwitch': {
          const datatype = code.jumpTables[numberOf(operand)]?.enum ?? '';
          const variants = shapes.variants(datatype).map((it) => intern([datatype, it.variant]));
          return { kind: 'switch', what: intern(variants), variants, to: targetsOf(code, at) };
        }
      }
      if (!name.startsWith('Ld')) return operationOf({ name, operand }, shapes, intern);
      const number = typeof operand === 'bigint' && pooled(`u${name.slice(3)}`, operand);
      const value = errorCodeAt(code, at, module.constants) ?? (number || operand);
      return { kind: 'literal', value: literal(value, intern) };
    });
    return { steps: steps.concat(detours), locals: spare + 1 };
  };
}

/** Early compilers had instructions for `a && b` and `a || b`. Later ones test `a`, as here. */
function asBranches(name: 'And' | 'Or', start: number, back: number, spare: number): Step[] {
  const [second, decided] = [start + 2, start + 4];
  return [
    { kind: 'set', local: spare },
    { kind: 'test', to: name === 'And' ? [second, decided] : [decided, second] },
    { kind: 'get', local: spare },
    { kind: 'jump', to: back },
    { kind: 'literal', value: name === 'And' ? -TRUE : TRUE },
    { kind: 'jump', to: back },
  ];
}

function operationOf({ name, operand }: Instruction, shapes: Shapes, intern: Interner): Operation {
  // Whether a reference is mutable matters to the verifier alone.
  const plain = NEGATIONS[name] ?? name.replace(/(Mut|Imm)(?=BorrowField|Ref)/, '');
  const operation = (
    takes: number,
    gives: number,
    what: unknown = [plain, operand],
  ): Operation => ({
    kind: 'operation',
    what: intern(what),
    takes,
    gives,
  });

  const vector = vectorCallOf(name, operand);
  if (vector) return operation(vector.takes, vector.gives, [vector.name, vector.types]);
  if (name.startsWith('Call')) {
    const { callee, types } = callOf(operand);
    const isVector = callee.package === STANDARD_LIBRARY && callee.module === 'vector';
    const what = [isVector ? callee.name : callee, types];
    return operation(callee.parameters.length, callee.returns.length, what);
  }
  if (name.startsWith('Pack')) return operation(shapes.of(operand).fields.length, 1);
  if (name.startsWith('Unpack')) {
    const { datatype, variant, fields } = shapes.of(operand);
    const unpack = operation(1, fields.length);
    return name.endsWith('Ref') ? { ...unpack, variant: intern([datatype, variant]) } : unpack;
  }
  if (name === 'VecPack') return operation(numberOf(partsOf(operand)[1]), 1);
  if (name === 'VecUnpack') return operation(1, numberOf(partsOf(operand)[1]));
  if (name === 'WriteRef') return operation(2, 0);
  return { ...operation(BINARY.test(plain) ? 2 : 1, 1), isNegated: name in NEGATIONS };
}
