import { ByteReader } from '../byte-reader';

const MAGIC = 0x0beb1ca1n;

export const TABLE = {
  moduleHandles: 0x1,
  datatypeHandles: 0x2,
  functionHandles: 0x3,
  functionInstances: 0x4,
  signatures: 0x5,
  constants: 0x6,
  identifiers: 0x7,
  addresses: 0x8,
  structs: 0xa,
  structInstances: 0xb,
  functions: 0xc,
  fieldHandles: 0xd,
  fieldInstances: 0xe,
  friends: 0xf,
  metadata: 0x10,
  enums: 0x11,
  enumInstances: 0x12,
  variantHandles: 0x13,
  variantInstances: 0x14,
} as const;

export interface Directory {
  version: number;
  /** Views into the module's own bytes, by table kind. */
  tables: Map<number, Uint8Array>;
  /** The index of the module's own handle. */
  self: number;
  /** How many bytes follow that index. The chain stores none. */
  trailing: number;
}

export function moduleReader(bytes: Uint8Array): ByteReader {
  return new ByteReader(bytes, 'A Move module');
}

/** Splits a module into its tables. This layout is the same in every bytecode version on Sui. */
export function readDirectory(bytes: Uint8Array): Directory {
  const reader = moduleReader(bytes);
  if (reader.integer(4) !== MAGIC) reader.fail('it does not start as Move bytecode does');
  // From version 7 on, the highest byte names the flavour of Move.
  const version = Number(reader.integer(4) & 0xffffffn);
  const headers = reader.list(() => ({
    kind: reader.byte(),
    offset: reader.uleb(),
    length: reader.uleb(),
  }));
  const start = reader.position;
  const tables = new Map<number, Uint8Array>();
  for (const { kind, offset, length } of headers.sort((a, b) => a.offset - b.offset)) {
    if (offset !== reader.position - start) reader.fail('its tables overlap or leave a gap');
    if (tables.has(kind)) reader.fail(`it has table ${kind} twice`);
    tables.set(kind, reader.bytes(length));
  }
  return { version, tables, self: reader.uleb(), trailing: reader.remaining };
}

/** Every row of a table. A table that is absent has none. */
export function readRows<Row>(
  { tables }: Directory,
  kind: number,
  readRow: (reader: ByteReader) => Row,
): Row[] {
  const reader = moduleReader(tables.get(kind) ?? new Uint8Array());
  const rows: Row[] = [];
  while (reader.remaining > 0) rows.push(readRow(reader));
  return rows;
}

export function rowAt<Row>(rows: readonly Row[], index: number, what: string): Row {
  return rows[index] ?? malformed(`it refers to ${what} ${index}, and has only ${rows.length}`);
}

export function malformed(cause: string): never {
  return moduleReader(new Uint8Array()).fail(cause);
}
