import { Fault } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import type { ByteReader } from '../byte-reader';
import type { MoveType } from '../values/move-type';
import type { Ability, DatatypeHandle } from './module';
import { rowAt } from './tables';

const ABILITY_BITS: readonly Ability[] = ['copy', 'drop', 'store', 'key'];

const PRIMITIVE_TOKENS = new Map<number, MoveType>([
  [0x1, { kind: 'bool' }],
  [0x2, { kind: 'u8' }],
  [0x3, { kind: 'u64' }],
  [0x4, { kind: 'u128' }],
  [0x5, { kind: 'address' }],
  [0xc, { kind: 'signer' }],
  [0xd, { kind: 'u16' }],
  [0xe, { kind: 'u32' }],
  [0xf, { kind: 'u256' }],
]);

export function readAbilities(reader: ByteReader): Ability[] {
  const bits = reader.uleb();
  if (bits > 0xf) reader.fail(`${bits} is not a set of abilities`);
  return ABILITY_BITS.filter((_, bit) => bits & (1 << bit));
}

export function readType(reader: ByteReader, datatypes: DatatypeHandle[], depth = 1): MoveType {
  if (depth > LIMITS.nesting) {
    throw new Fault('too-large', `A Move module nests a type over ${LIMITS.nesting} levels deep.`);
  }
  const inner = (): MoveType => readType(reader, datatypes, depth + 1);
  const token = reader.byte();
  switch (token) {
    case 0x6:
    case 0x7:
      return { kind: 'reference', mutable: token === 0x7, target: inner() };
    case 0x8:
    case 0xb: {
      const handle = rowAt(datatypes, reader.uleb(), 'datatype');
      const typeArguments = token === 0xb ? reader.list(inner) : [];
      if (typeArguments.length !== handle.typeParameters.length) {
        reader.fail(`${handle.name} has the wrong number of type arguments`);
      }
      const { module, name } = handle;
      return { kind: 'datatype', package: handle.package, module, name, typeArguments };
    }
    case 0x9:
      return { kind: 'parameter', index: reader.uleb() };
    case 0xa:
      return { kind: 'vector', element: inner() };
    default:
      return PRIMITIVE_TOKENS.get(token) ?? reader.fail(`${token} is not a type`);
  }
}
