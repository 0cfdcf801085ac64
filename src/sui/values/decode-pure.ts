import { Fault } from '../../base/errors';
import { hexText } from '../../base/hex';
import { LIMITS } from '../../base/limits';
import { ByteReader } from '../byte-reader';
import { STANDARD_LIBRARY, FRAMEWORK } from '../ids';
import { fullName, INTEGER_BYTES, type MoveType } from './move-type';
import type { Value } from './value';

type Decoder = (reader: ByteReader) => Value;

const OPTION = `${STANDARD_LIBRARY}::option::Option`;

const DATATYPES = new Map<string, Decoder>([
  [`${STANDARD_LIBRARY}::string::String`, (reader) => ({ kind: 'string', value: reader.string() })],
  [`${STANDARD_LIBRARY}::ascii::String`, readAscii],
  [`${FRAMEWORK}::object::ID`, (reader) => ({ kind: 'id', value: readAddress(reader) })],
]);

/**
 * Reads a transaction's pure input as the chain would for a parameter of this type. Bytes that
 * are not exactly one canonical value of it stay bytes.
 */
export function decodePure(bytes: Uint8Array, type: MoveType | null): Value {
  const decoder = type && decoderFor(type.kind === 'reference' ? type.target : type, 1);
  if (decoder) {
    try {
      const reader = new ByteReader(bytes, 'The argument');
      const value = decoder(reader);
      reader.end();
      return value;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  return { kind: 'undecoded', hex: hexText(bytes) };
}

/** Null for a type that Sui does not build from bytes, even as an empty vector of it. */
function decoderFor(type: MoveType, depth: number): Decoder | null {
  if (depth > LIMITS.nesting) return null;
  switch (type.kind) {
    case 'signer':
    case 'reference':
    case 'parameter':
      return null;
    case 'bool':
      return (reader) => ({ kind: 'bool', value: reader.bool() });
    case 'address':
      return (reader) => ({ kind: 'address', value: readAddress(reader) });
    case 'vector': {
      if (type.element.kind === 'u8') {
        return (reader) => ({ kind: 'byte-vector', hex: hexText(reader.byteVector()) });
      }
      const item = decoderFor(type.element, depth + 1);
      return item && ((reader) => ({ kind: 'vector', items: reader.list(() => item(reader)) }));
    }
    case 'datatype': {
      const [element, ...others] = type.typeArguments;
      if (!element) return DATATYPES.get(fullName(type)) ?? null;
      if (fullName(type) !== OPTION || others.length > 0) return null;
      const some = decoderFor(element, depth + 1);
      return some && ((reader) => ({ kind: 'option', value: reader.bool() ? some(reader) : null }));
    }
    default: {
      const length = INTEGER_BYTES[type.kind];
      return (reader) => ({ kind: 'integer', value: reader.integer(length).toString() });
    }
  }
}

function readAddress(reader: ByteReader): string {
  return `0x${hexText(reader.bytes(32))}`;
}

function readAscii(reader: ByteReader): Value {
  const value = reader.string();
  return /^\p{ASCII}*$/u.test(value) ? { kind: 'string', value } : reader.fail('it is not ASCII');
}
