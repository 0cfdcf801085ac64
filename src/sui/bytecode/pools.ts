import { hexText } from '../../base/hex';
import type { ByteReader } from '../byte-reader';
import { isIdentifier, type MoveType } from '../values/move-type';
import type { Constant, DatatypeHandle, FunctionHandle, ModuleName } from './module';
import { readAbilities, readType } from './signatures';
import { readRows, rowAt, TABLE, type Directory } from './tables';

/** The tables that a module's definitions and code refer to. */
export interface Pools {
  identifiers: string[];
  modules: ModuleName[];
  friends: ModuleName[];
  datatypes: DatatypeHandle[];
  signatures: MoveType[][];
  functions: FunctionHandle[];
  constants: Constant[];
}

export function readPools(directory: Directory): Pools {
  const identifiers = readRows(directory, TABLE.identifiers, readIdentifier);
  const addresses = readRows(directory, TABLE.addresses, (row) => `0x${hexText(row.bytes(32))}`);
  const readModuleName = (row: ByteReader): ModuleName => ({
    package: rowAt(addresses, row.uleb(), 'address'),
    module: rowAt(identifiers, row.uleb(), 'name'),
  });
  const modules = readRows(directory, TABLE.moduleHandles, readModuleName);
  const readMember = (row: ByteReader): ModuleName & { name: string } => ({
    ...rowAt(modules, row.uleb(), 'module'),
    name: rowAt(identifiers, row.uleb(), 'name'),
  });

  const datatypes = readRows(directory, TABLE.datatypeHandles, (row) => ({
    ...readMember(row),
    abilities: readAbilities(row),
    typeParameters: row.list(() => ({ constraints: readAbilities(row), phantom: row.bool() })),
  }));
  const signatures = readRows(directory, TABLE.signatures, (row) =>
    row.list(() => readType(row, datatypes)),
  );
  return {
    identifiers,
    modules,
    friends: readRows(directory, TABLE.friends, readModuleName),
    datatypes,
    signatures,
    functions: readRows(directory, TABLE.functionHandles, (row) => ({
      ...readMember(row),
      parameters: rowAt(signatures, row.uleb(), 'signature'),
      returns: rowAt(signatures, row.uleb(), 'signature'),
      typeParameters: row.list(() => readAbilities(row)),
    })),
    constants: readRows(directory, TABLE.constants, (row) => ({
      type: readType(row, datatypes),
      hex: hexText(row.byteVector()),
    })),
  };
}

// Names from here are shown as they are, so nothing but an identifier may pass.
function readIdentifier(row: ByteReader): string {
  const text = row.string();
  return isIdentifier(text) ? text : row.fail('a name in it is not a Move identifier');
}
