import { bytesToHex, numberToBytesLE } from '@noble/curves/utils.js';
import type {
  Constant,
  Datatype,
  FunctionHandle,
  MoveModule,
  Operand,
} from '../sui/bytecode/module';
import { INTEGER_BYTES, type MoveType } from '../sui/values/move-type';
import { giveUp } from './budget';
import type { Shape } from './syntax';

// The reader gives each opcode one form of operand. These say which, to the type checker too.

type Given = Operand | null | undefined;

const misread = (): never => giveUp('an instruction has the wrong operand');
const isList = (operand: Given): operand is readonly Operand[] => Array.isArray(operand);
const isType = (operand: Operand): operand is MoveType =>
  typeof operand === 'object' && 'kind' in operand;

const isInteger = (kind: string): kind is keyof typeof INTEGER_BYTES => kind in INTEGER_BYTES;

export const numberOf = (operand: Given): number =>
  typeof operand === 'number' || typeof operand === 'bigint' ? Number(operand) : misread();

export const partsOf = (operand: Given): readonly Operand[] =>
  isList(operand) ? operand : [operand ?? misread()];

export function typesOf(operand: Given): readonly MoveType[] {
  if (operand === undefined) return [];
  return isList(operand) && operand.every(isType) ? operand : misread();
}

export function constantOf(operand: Given): Constant {
  return operand && typeof operand === 'object' && 'hex' in operand ? operand : misread();
}

/** A number as the constant pool would hold it. Null for any other type. */
export function pooled(kind: string, value: bigint): Constant | null {
  if (!isInteger(kind)) return null;
  const hex = bytesToHex(numberToBytesLE(value, INTEGER_BYTES[kind]));
  return { type: { kind }, hex };
}

export function callOf(operand: Given): { callee: FunctionHandle; types: readonly MoveType[] } {
  const [callee, types] = partsOf(operand);
  const isHandle = typeof callee === 'object' && 'returns' in callee;
  return isHandle ? { callee, types: typesOf(types) } : misread();
}

export function fieldOf(operand: Given): string {
  const [first, second] = partsOf(operand);
  const name = isList(first) ? first[1] : second;
  return typeof name === 'string' ? name : misread();
}

export interface Shapes {
  /** What a `Pack` or `Unpack` of any kind refers to. */
  of(operand: Given): Shape;
  variants(datatype: string): Shape[];
}

export function shapesOf({ datatypes }: MoveModule): Shapes {
  const all = new Map(datatypes.map((it) => [it.name, declaredShapes(it)]));
  const byPath = new Map(
    [...all.values()].flat().map((shape) => [`${shape.datatype} ${shape.variant}`, shape]),
  );
  return {
    of(operand) {
      const [datatype, second, third] = partsOf(operand);
      const variant = typeof second === 'string' ? second : null;
      const shape = byPath.get(`${datatype} ${variant}`) ?? giveUp('it builds a native type');
      return { ...shape, types: typesOf(variant === null ? second : third) };
    },
    variants: (datatype) => all.get(datatype) ?? [],
  };
}

function declaredShapes(datatype: Datatype): Shape[] {
  const forms = datatype.kind === 'enum' ? datatype.variants : [{ ...datatype, name: null }];
  return forms.flatMap(({ name, fields }) =>
    fields
      ? { datatype: datatype.name, variant: name, types: [], fields: fields.map((it) => it.name) }
      : [],
  );
}

/** Instructions that stand for a function of `std::vector`: its name, arguments and results. */
export const VECTOR_FUNCTIONS: Record<string, readonly [string, number, number]> = {
  VecLen: ['length', 1, 1],
  VecImmBorrow: ['borrow', 2, 1],
  VecMutBorrow: ['borrow_mut', 2, 1],
  VecPushBack: ['push_back', 2, 0],
  VecPopBack: ['pop_back', 1, 1],
  VecSwap: ['swap', 3, 0],
  VecPack: ['empty', 0, 1],
  VecUnpack: ['destroy_empty', 1, 0],
};

/** The call that a vector instruction stands for. Null for one that packs or unpacks elements. */
export function vectorCallOf(
  name: string,
  operand: Given,
): { name: string; takes: number; gives: number; types: readonly MoveType[] } | null {
  const row = VECTOR_FUNCTIONS[name];
  if (!row) return null;
  const isCounted = name === 'VecPack' || name === 'VecUnpack';
  const [types, count] = isCounted ? partsOf(operand) : [operand, 0];
  if (numberOf(count) > 0) return null;
  return { name: row[0], takes: row[1], gives: row[2], types: typesOf(types) };
}
