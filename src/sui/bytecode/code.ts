import type { ByteReader } from '../byte-reader';
import { INTEGER_BYTES } from '../values/move-type';
import type { Definitions } from './datatypes';
import type { Code, Instruction, Operand } from './module';
import { OPCODES, type OperandKind } from './opcodes';
import type { Pools } from './pools';
import { readRows, rowAt, TABLE, type Directory } from './tables';

const FULL_JUMP_TABLE = 0x1;

/** A reader of this module's function bodies. */
export function codeReader(
  directory: Directory,
  pools: Pools,
  definitions: Definitions,
): (row: ByteReader) => Code {
  const tables = readOperandTables(directory, pools, definitions);

  const readOperand = (row: ByteReader, kind: OperandKind): Operand => {
    if (kind === 'index') return row.uleb();
    if (kind === 'signatureAndCount') return [readOperand(row, 'signature'), row.integer(8)];
    if (isInteger(kind)) return row.integer(INTEGER_BYTES[kind]);
    return rowAt(tables[kind], row.uleb(), 'table row');
  };
  const readInstruction = (row: ByteReader): Instruction => {
    const opcode = row.byte();
    const [name, kind] = OPCODES[opcode] ?? row.fail(`${opcode} is not an instruction on Sui`);
    return { name, operand: kind ? readOperand(row, kind) : null };
  };
  const readJumpTable = (row: ByteReader): Code['jumpTables'][number] => {
    const { name } = rowAt(definitions.enums, row.uleb(), 'enum');
    const branches = row.uleb();
    if (row.byte() !== FULL_JUMP_TABLE) row.fail('a jump table is of an unknown form');
    return { enum: name, offsets: row.list(() => row.uleb(), branches) };
  };

  return (row) => ({
    locals: rowAt(pools.signatures, row.uleb(), 'signature'),
    instructions: row.list(() => readInstruction(row)),
    jumpTables: directory.version >= 7 ? row.list(() => readJumpTable(row)) : [],
  });
}

type IntegerKind = keyof typeof INTEGER_BYTES;
type TableKind = Exclude<OperandKind, IntegerKind | 'index' | 'signatureAndCount'>;

function isInteger(kind: OperandKind): kind is IntegerKind {
  return kind in INTEGER_BYTES;
}

/** Datatypes go by name, so that a new field changes the datatype and not each of its users. */
function readOperandTables(
  directory: Directory,
  { signatures, functions, constants }: Pools,
  { structs, enums }: Definitions,
): Record<TableKind, readonly Operand[]> {
  const instances = <Generic>(kind: number, generics: Generic[]) =>
    readRows(directory, kind, (row) => {
      const generic = rowAt(generics, row.uleb(), 'generic item');
      return [generic, rowAt(signatures, row.uleb(), 'signature')] as const;
    });

  const structNames = structs.map(({ name }) => name);
  const enumInstances = instances(TABLE.enumInstances, enums);
  const fields = readRows(directory, TABLE.fieldHandles, (row) => {
    const owner = rowAt(structs, row.uleb(), 'struct');
    return [owner.name, rowAt(owner.fields ?? [], row.uleb(), 'field').name];
  });
  return {
    constant: constants,
    signature: signatures,
    function: functions,
    functionInstance: instances(TABLE.functionInstances, functions),
    struct: structNames,
    structInstance: instances(TABLE.structInstances, structNames),
    field: fields,
    fieldInstance: instances(TABLE.fieldInstances, fields),
    variant: readRows(directory, TABLE.variantHandles, (row) => {
      const owner = rowAt(enums, row.uleb(), 'enum');
      return [owner.name, rowAt(owner.variants, row.uleb(), 'variant').name];
    }),
    variantInstance: readRows(directory, TABLE.variantInstances, (row) => {
      const [owner, types] = rowAt(enumInstances, row.uleb(), 'enum instance');
      return [owner.name, rowAt(owner.variants, row.uleb(), 'variant').name, types];
    }),
  };
}
