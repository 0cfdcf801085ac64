import type { Instruction } from '../../sui/bytecode/module';
import { STANDARD_LIBRARY } from '../../sui/ids';
import type { MoveType } from '../../sui/values/move-type';
import { giveUp } from '../budget';
import {
  callOf,
  constantOf,
  fieldOf,
  numberOf,
  partsOf,
  typesOf,
  vectorCallOf,
  type Shapes,
} from '../operands';
import type { Operator } from '../syntax';

/** An instruction that computes: what it is in Move, and what it takes from and gives the stack. */
export interface Operation {
  operator: Operator;
  takes: number;
  /** The type of each result, where it is at hand. */
  gives: readonly (MoveType | null)[];
}

// prettier-ignore
const SIGNS: Record<string, string> = {
  Add: '+', Sub: '-', Mul: '*', Div: '/', Mod: '%', BitOr: '|', BitAnd: '&', Xor: '^',
  Shl: '<<', Shr: '>>', Eq: '==', Neq: '!=', Lt: '<', Gt: '>', Le: '<=', Ge: '>=',
};
const UNARY = { ReadRef: 'dereference', FreezeRef: 'freeze', Not: 'not' } as const;
// prettier-ignore
const LITERALS: Record<string, MoveType['kind']> = {
  LdU8: 'u8', LdU16: 'u16', LdU32: 'u32', LdU64: 'u64', LdU128: 'u128', LdU256: 'u256',
};
const ONE = [null];

const single = (operator: Operator, takes: number): Operation => ({ operator, takes, gives: ONE });

export function operationOf({ name, operand }: Instruction, shapes: Shapes): Operation {
  switch (name) {
    case 'LdTrue':
    case 'LdFalse':
      return single({ kind: 'literal', type: 'bool', value: name === 'LdTrue' }, 0);
    case 'LdConst':
      return single({ kind: 'constant', constant: constantOf(operand) }, 0);
    case 'ReadRef':
    case 'FreezeRef':
    case 'Not':
      return single({ kind: UNARY[name] }, 1);
    case 'And':
    case 'Or':
      return single({ kind: 'logical', sign: name === 'And' ? '&&' : '||' }, 2);
    case 'Call':
    case 'CallGeneric': {
      const { callee, types } = callOf(operand);
      const operator = { kind: 'call', callee, types } as const;
      return { operator, takes: callee.parameters.length, gives: callee.returns };
    }
  }
  const [sign, type] = [SIGNS[name], LITERALS[name]];
  if (sign) return single({ kind: 'binary', sign }, 2);
  if (type && typeof operand === 'bigint') {
    return single({ kind: 'literal', type, value: operand }, 0);
  }
  if (name.startsWith('Cast')) return single({ kind: 'cast', type: `u${name.slice(5)}` }, 1);
  if (name.includes('BorrowField')) {
    return single({ kind: 'field', name: fieldOf(operand), mutable: name.startsWith('Mut') }, 1);
  }
  if (name.startsWith('Pack')) {
    const shape = shapes.of(operand);
    return single({ kind: 'pack', shape }, shape.fields.length);
  }
  return vectorOperation({ name, operand });
}

function vectorOperation({ name, operand }: Instruction): Operation {
  const call = vectorCallOf(name, operand);
  if (call) {
    const callee = { package: STANDARD_LIBRARY, module: 'vector', name: call.name };
    const operator = { kind: 'call', callee, types: call.types } as const;
    return { operator, takes: call.takes, gives: call.gives ? ONE : [] };
  }
  if (name !== 'VecPack') giveUp(`Move has no way to write its ${name}`);
  const [types, count] = partsOf(operand);
  const element = typesOf(types)[0] ?? giveUp('a vector has no type');
  return single({ kind: 'vector', element }, numberOf(count));
}
