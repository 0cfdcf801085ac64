import { Fault } from '../../base/errors';
import type { ByteReader } from '../byte-reader';
import { bareName, fullName, typeText, type MoveType } from '../values/move-type';
import { codeReader } from './code';
import { readDatatypes } from './datatypes';
import type { Code, Datatype, MoveFunction, MoveModule } from './module';
import { readPools, type Pools } from './pools';
import { malformed, readDirectory, readRows, rowAt, TABLE } from './tables';

const KNOWN_TABLES = new Set<number>(Object.values(TABLE));
const VISIBILITIES = ['private', 'public', undefined, 'package'] as const;
const NATIVE = 0x2;
const ENTRY = 0x4;

/**
 * Functions can share a huge signature, and fields a long name, so a small module could spell out
 * to gigabytes. Real modules come to under 10.
 */
const MAX_TEXT_PER_BYTE = 64;
/** What it takes to show a parameter or a field, besides its type. */
const TEXT_PER_MEMBER = 100;

/**
 * Reads a whole module. Throws a `Fault`: `unsupported` for a newer format, `too-large` past a
 * limit, else `inconsistent-data`. It checks the form, and is no bytecode verifier.
 */
export function readModule(bytes: Uint8Array): MoveModule {
  const directory = readDirectory(bytes);
  const { version, tables, trailing } = directory;
  // Version 5 is version 6 without three of its integer types.
  if (version < 5 || version > 7) {
    throw new Fault('unsupported', `Move bytecode of version ${version} cannot be read yet.`);
  }
  if (trailing > 0) malformed(`it has ${trailing} bytes too many`);
  for (const kind of tables.keys()) if (!KNOWN_TABLES.has(kind)) malformed(`${kind} is no table`);

  const pools = readPools(directory);
  const self = rowAt(pools.modules, directory.self, 'module');
  const definitions = readDatatypes(directory, pools);
  const readCode = codeReader(directory, pools, definitions);
  const functions = readRows(directory, TABLE.functions, (row) =>
    readFunction(row, pools, readCode),
  );
  const datatypes = [...definitions.structs, ...definitions.enums];
  checkDistinct(functions);
  checkDistinct(datatypes);
  checkTextSize(functions, datatypes, bytes.length * MAX_TEXT_PER_BYTE);

  const { friends, constants } = pools;
  return {
    name: self.module,
    address: self.package,
    version,
    friends,
    constants,
    datatypes,
    functions,
    handles: { datatypes: pools.datatypes, functions: pools.functions },
  };
}

function readFunction(
  row: ByteReader,
  pools: Pools,
  readCode: (row: ByteReader) => Code,
): MoveFunction {
  const handle = rowAt(pools.functions, row.uleb(), 'function');
  const visibility = VISIBILITIES[row.byte()] ?? row.fail(`${handle.name} has no known visibility`);
  const flags = row.byte();
  if (flags & ~(NATIVE | ENTRY)) row.fail(`${handle.name} has unknown flags`);
  if (row.uleb() > 0) row.fail(`${handle.name} acquires global storage, which Sui does not have`);
  const code = flags & NATIVE ? null : readCode(row);
  return { ...handle, visibility, entry: (flags & ENTRY) !== 0, code };
}

// A second definition of a name could hide behind the first.
function checkDistinct(definitions: { name: string }[]): void {
  const seen = new Set<string>();
  for (const { name } of definitions) {
    if (seen.has(name)) malformed(`it defines ${name} twice`);
    seen.add(name);
  }
}

function checkTextSize(functions: MoveFunction[], datatypes: Datatype[], limit: number): void {
  let size = 0;
  const count = (type: MoveType): void => {
    // It is shown in full, in short, and in short again in its declaration.
    size += TEXT_PER_MEMBER + typeText(type, fullName).length + 2 * typeText(type, bareName).length;
    if (size > limit) throw new Fault('too-large', "A Move module's signatures are too large.");
  };
  for (const { parameters, returns } of functions) {
    parameters.forEach(count);
    returns.forEach(count);
  }
  for (const datatype of datatypes) {
    for (const { fields } of datatype.kind === 'enum' ? datatype.variants : [datatype]) {
      fields?.forEach(({ type }) => count(type));
    }
  }
}
