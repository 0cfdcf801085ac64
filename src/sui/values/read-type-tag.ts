import { hexText } from '../../base/hex';
import type { ByteReader } from '../byte-reader';

const STRUCT = 7;
const NAMES = 'bool u8 u64 u128 address signer vector struct u16 u32 u256'.split(' ');

/**
 * Spells a BCS `TypeTag` as the SDK does, but in linear time and at any depth. `isStruct`: it is
 * a `StructTag`, which lacks the first byte.
 */
export function readTypeTag(reader: ByteReader, { isStruct = false } = {}): string {
  const parts: string[] = [];
  /** For each open bracket, how many types are still to come after the present one. */
  const open: number[] = [];
  do {
    const [name, count] = readHead(reader, isStruct && parts.length === 0 ? STRUCT : reader.uleb());
    parts.push(name);
    if (count > 0) {
      parts.push('<');
      open.push(count - 1);
      continue;
    }
    let left = open.pop();
    for (; left === 0; left = open.pop()) parts.push('>');
    if (left === undefined) break;
    parts.push(', ');
    open.push(left - 1);
  } while (open.length > 0);
  return parts.join('');
}

function readHead(reader: ByteReader, tag: number): [name: string, typeArguments: number] {
  const name = NAMES[tag] ?? reader.fail(`${tag} is not a type`);
  if (tag !== STRUCT) return [name, name === 'vector' ? 1 : 0];
  return [`0x${hexText(reader.bytes(32))}::${reader.string()}::${reader.string()}`, reader.uleb()];
}
