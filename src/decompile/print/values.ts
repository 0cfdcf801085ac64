import { hexToBytes } from '@noble/hashes/utils.js';
import { Fault } from '../../base/errors';
import { hexText } from '../../base/hex';
import { ByteReader } from '../../sui/byte-reader';
import type { Constant } from '../../sui/bytecode/module';
import { bareName, INTEGER_BYTES, typeText, type MoveType } from '../../sui/values/move-type';
import type { Spend } from '../budget';
import { addressText } from './imports';
import { list } from './layout';

/** Move takes a number for a `u64` unless something says otherwise. */
export function numberText(value: bigint, type: string): string {
  return type === 'u64' ? `${value}` : `${value}${type}`;
}

/** A constant as a Move literal. Null if its bytes are no value of its type. */
export function valueText({ type, hex }: Constant, spend: Spend): string | null {
  const reader = new ByteReader(hexToBytes(hex), 'A constant');
  try {
    const text = readValue(reader, type, spend);
    reader.end();
    return text;
  } catch (error) {
    if (error instanceof Fault && error.reason === 'inconsistent-data') return null;
    throw error;
  }
}

function readValue(reader: ByteReader, type: MoveType, spend: Spend): string {
  switch (type.kind) {
    case 'bool':
      return `${reader.bool()}`;
    case 'address':
      return `@${addressText(`0x${hexText(reader.bytes(32))}`)}`;
    case 'vector': {
      if (type.element.kind === 'u8') return bytesText(reader.byteVector());
      const items = reader.list(() => readValue(reader, type.element, spend));
      const text = items.length ? list('vector[', items, ']') : `${typeText(type, bareName)}[]`;
      spend(text.length);
      return text;
    }
    case 'signer':
    case 'reference':
    case 'parameter':
    case 'datatype':
      return reader.fail('no constant can be of its type');
    default:
      return numberText(reader.integer(INTEGER_BYTES[type.kind]), type.kind);
  }
}

/** Only printable ASCII is shown as text, so a constant can neither hide nor forge a line. */
function bytesText(bytes: Uint8Array): string {
  if (!bytes.every((byte) => byte >= 0x20 && byte < 0x7f)) return `x"${hexText(bytes)}"`;
  return `b"${new TextDecoder().decode(bytes).replace(/["\\]/g, '\\$&')}"`;
}
