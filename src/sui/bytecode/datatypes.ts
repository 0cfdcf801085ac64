import type { ByteReader } from '../byte-reader';
import type { Enum, Field, Struct } from './module';
import type { Pools } from './pools';
import { readType } from './signatures';
import { readRows, rowAt, TABLE, type Directory } from './tables';

const NATIVE = 0x1;
const DECLARED = 0x2;

export interface Definitions {
  structs: Struct[];
  enums: Enum[];
}

export function readDatatypes(directory: Directory, pools: Pools): Definitions {
  const readName = (row: ByteReader): string => rowAt(pools.identifiers, row.uleb(), 'name');
  const readFields = (row: ByteReader): Field[] =>
    row.list(() => ({ name: readName(row), type: readType(row, pools.datatypes) }));

  return {
    structs: readRows(directory, TABLE.structs, (row) => {
      const handle = rowAt(pools.datatypes, row.uleb(), 'datatype');
      const form = row.byte();
      if (form !== NATIVE && form !== DECLARED) row.fail(`${handle.name} is of an unknown form`);
      return { ...handle, kind: 'struct', fields: form === NATIVE ? null : readFields(row) };
    }),
    enums: readRows(directory, TABLE.enums, (row) => {
      const handle = rowAt(pools.datatypes, row.uleb(), 'datatype');
      if (row.byte() !== DECLARED) row.fail(`${handle.name} is of an unknown form`);
      const variants = row.list(() => ({ name: readName(row), fields: readFields(row) }));
      return { ...handle, kind: 'enum', variants };
    }),
  };
}
