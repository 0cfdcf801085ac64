import { hexText } from '../../base/hex';
import { STANDARD_LIBRARY, FRAMEWORK, normalizeId } from '../ids';
import { fullName, INTEGER_BYTES, type MoveType } from './move-type';
import type { Value } from './value';

const STRINGS = [`${STANDARD_LIBRARY}::string::String`, `${STANDARD_LIBRARY}::ascii::String`];
const ID = `${FRAMEWORK}::object::ID`;
const OPTION = `${STANDARD_LIBRARY}::option::Option`;

/**
 * Reads a value that an old SDK left for the wallet to encode, as in `tx.pure(1000000)`. Null for
 * one that is not plainly of this type, since wallets could differ on it.
 */
export function decodeLiteral(literal: unknown, type: MoveType): Value | null {
  switch (type.kind) {
    case 'signer':
    case 'parameter':
      return null;
    case 'reference':
      return decodeLiteral(literal, type.target);
    case 'bool':
      return typeof literal === 'boolean' ? { kind: 'bool', value: literal } : null;
    case 'address':
      return addressOf('address', literal);
    case 'vector':
      return vectorOf(literal, type.element);
    case 'datatype': {
      const [name, [element]] = [fullName(type), type.typeArguments];
      if (name === ID) return addressOf('id', literal);
      if (name === OPTION && element) return optionOf(literal, element);
      const isText = STRINGS.includes(name) && typeof literal === 'string';
      return isText ? { kind: 'string', value: literal } : null;
    }
    default: {
      const digits = Number.isSafeInteger(literal) ? String(literal) : literal;
      if (typeof digits !== 'string' || !/^\d{1,78}$/.test(digits)) return null;
      const fits = BigInt(digits) >> BigInt(8 * INTEGER_BYTES[type.kind]) === 0n;
      return fits ? { kind: 'integer', value: String(BigInt(digits)) } : null;
    }
  }
}

function addressOf(kind: 'address' | 'id', literal: unknown): Value | null {
  const value = typeof literal === 'string' ? normalizeId(literal) : null;
  return value === null ? null : { kind, value };
}

function vectorOf(literal: unknown, element: MoveType): Value | null {
  const isBytes = element.kind === 'u8';
  if (isBytes && typeof literal === 'string')
    return { kind: 'byte-vector', hex: hexText(new TextEncoder().encode(literal)) };
  if (!Array.isArray(literal)) return null;
  const items = literal.map((item) => decodeLiteral(item, element));
  if (!items.every((item) => item !== null)) return null;
  if (!isBytes) return { kind: 'vector', items };
  return { kind: 'byte-vector', hex: hexText(Uint8Array.from(literal, Number)) };
}

/** Those SDKs write an option as a list of one item or none. */
function optionOf(literal: unknown, element: MoveType): Value | null {
  if (!Array.isArray(literal) || literal.length > 1) return null;
  if (literal.length === 0) return { kind: 'option', value: null };
  const value = decodeLiteral(literal[0], element);
  return value && { kind: 'option', value };
}
