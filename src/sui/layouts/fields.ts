import { bytesToHex } from '@noble/hashes/utils.js';
import { Fault } from '../../base/errors';
import { ByteReader } from '../byte-reader';
import { INTEGER_BYTES } from '../values/move-type';
import type { Field, FieldValue, Form } from './field-value';
import { parseLayout, type FieldLayout, type Layout } from './layout';
import { standardForm } from './standard-types';

/** Four for each byte of the largest object. */
const MAX_VALUES = 1_000_000;

/** Reads an object's contents by the layout that the node gave. Throws a `Fault` unless they fit. */
export function decodeFields(bytes: Uint8Array, layoutJson: unknown): FieldValue {
  return readFieldValue(bytes, parseLayout(layoutJson), { values: MAX_VALUES });
}

/** Each value takes one from `room`, which several readings can share. */
export function readFieldValue(
  bytes: Uint8Array,
  rootLayout: Layout,
  room: { values: number },
): FieldValue {
  const reader = new ByteReader(bytes, "The object's contents");

  const readFields = (fields: FieldLayout[]): Field[] =>
    fields.map(({ name, layout }) => ({ name, value: read(layout) }));

  function read(layout: Layout): FieldValue {
    if (--room.values < 0) throw new Fault('too-large', 'The object holds over a million values.');
    return { ...readForm(layout), type: layout.type };
  }

  function readForm(layout: Layout): Form {
    switch (layout.kind) {
      case 'bool':
        return { kind: 'bool', text: String(reader.bool()) };
      case 'address':
      case 'signer':
        return { kind: 'address', text: `0x${bytesToHex(reader.bytes(32))}` };
      case 'vector':
        if (layout.element.kind === 'u8') return { kind: 'bytes', bytes: reader.byteVector() };
        return { kind: 'list', items: reader.list(() => read(layout.element)) };
      case 'struct': {
        const fields = readFields(layout.fields);
        return standardForm(layout.type, fields) ?? { kind: 'struct', variant: null, fields };
      }
      case 'enum': {
        const variant =
          layout.variants[reader.uleb()] ?? reader.fail('an enum has no such variant');
        return { kind: 'struct', variant: variant.name, fields: readFields(variant.fields) };
      }
      default:
        return { kind: 'integer', text: reader.integer(INTEGER_BYTES[layout.kind]).toString() };
    }
  }

  const root = read(rootLayout);
  reader.end();
  return root;
}

/** What a value holds, each with the name or position that leads to it. */
export function childrenOf(value: FieldValue): Field[] {
  switch (value.kind) {
    case 'struct':
      return value.fields;
    case 'list':
    case 'set':
      return value.items.map((item, at) => ({ name: String(at), value: item }));
    case 'map':
      return value.entries.map(([, item], at) => ({ name: String(at), value: item }));
    case 'option':
      return value.value ? childrenOf(value.value) : [];
    default:
      return [];
  }
}
