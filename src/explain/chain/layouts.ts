import { Fault } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import type { FieldValue } from '../../sui/layouts/field-value';
import { readFieldValue } from '../../sui/layouts/fields';
import { parseLayout, type Layout } from '../../sui/layouts/layout';
import { fullName, substitute, type MoveType } from '../../sui/values/move-type';
import { parseTypeTag } from '../../sui/values/type-syntax';
import type { Chain } from './chain';

type Declared = { name: string; type: MoveType }[];

/** Sui's own types that nearly every object has in it. */
const STANDARD: Record<string, Record<string, string>> = {
  '0x1::string::String': { bytes: 'vector<u8>' },
  '0x1::ascii::String': { bytes: 'vector<u8>' },
  '0x1::type_name::TypeName': { name: '0x1::ascii::String' },
  '0x1::option::Option': { vec: 'vector<T0>' },
  '0x2::object::ID': { bytes: 'address' },
  '0x2::object::UID': { id: '0x2::object::ID' },
  '0x2::balance::Balance': { value: 'u64' },
  '0x2::dynamic_field::Field': { id: '0x2::object::UID', name: 'T0', value: 'T1' },
  '0x2::bag::Bag': { id: '0x2::object::UID', size: 'u64' },
  '0x2::table::Table': { id: '0x2::object::UID', size: 'u64' },
  '0x2::kiosk::Kiosk': {
    id: '0x2::object::UID',
    profits: '0x2::balance::Balance<0x2::sui::SUI>',
    owner: 'address',
    item_count: 'u32',
    allow_extensions: 'bool',
  },
};

/** For one explanation: far more than real objects and events take. */
const MOST_VALUES = 300_000;
const MOST_TYPES = 5000;

/** Made once: most evidence lacks some layout, and a new error costs a stack trace. */
const NOT_KNOWN = new Fault('not-read', 'The layout is not known.');

/** Null where the type's layout is not in the evidence, or the bytes do not fit it. */
export type Decode = (type: string, bytes: Uint8Array) => FieldValue | null;

/** Reads values by the bytecode among the evidence, or else by the layouts that the node gave. */
export function valueDecoder({ code, evidence }: Chain): Decode {
  const room = { values: MOST_VALUES, types: MOST_TYPES };
  const known = new Map<string, Layout | null>();

  function layoutOf(type: MoveType, depth: number): Layout {
    if (--room.types < 0 || depth > LIMITS.nesting) return unknown();
    if (type.kind === 'reference' || type.kind === 'parameter') return unknown();
    if (type.kind === 'vector')
      return { kind: 'vector', type, element: layoutOf(type.element, depth + 1) };
    if (type.kind !== 'datatype') return { kind: type.kind, type };
    const fieldsOf = (fields: Declared) =>
      fields.map((field) => ({
        name: field.name,
        layout: layoutOf(substitute(field.type, type.typeArguments), depth + 1),
      }));
    const declared = code.datatype(type);
    if (declared?.kind === 'enum') {
      const variants = declared.variants.map((it) => ({ ...it, fields: fieldsOf(it.fields) }));
      return { kind: 'enum', type, variants };
    }
    const fields = declared?.fields ?? standardFields(fullName(type));
    return fields?.length ? { kind: 'struct', type, fields: fieldsOf(fields) } : unknown();
  }

  function rootLayout(text: string): Layout | null {
    const given = evidence.layouts?.[text];
    const type = parseTypeTag(text);
    const fromCode = type && unlessFault(() => layoutOf(type, 1));
    return fromCode ?? (given ? unlessFault(() => parseLayout(given)) : null);
  }

  return (type, bytes) => {
    if (!known.has(type)) known.set(type, mayBeKnown(type) ? rootLayout(type) : null);
    const layout = known.get(type);
    return layout ? unlessFault(() => readFieldValue(bytes, layout, room)) : null;
  };

  /** Most evidence has no layout for most types, and finding that out the long way is slow. */
  function mayBeKnown(type: string): boolean {
    const [head = ''] = type.split('<', 1);
    const [address = '', module = '', name = ''] = head.split('::');
    if (evidence.layouts?.[type] || standardFields(head)) return true;
    return code.datatype({ package: address, module, name }) !== null;
  }
}

function standardFields(name: string): Declared | null {
  const fields = STANDARD[name.replace(/^0x0{63}/, '0x')];
  if (!fields) return null;
  return Object.entries(fields).map(([field, type]) => ({ name: field, type: fieldType(type) }));
}

function fieldType(text: string): MoveType {
  const parameter: MoveType = { kind: 'parameter', index: Number(text.includes('T1')) };
  if (text === 'vector<T0>') return { kind: 'vector', element: parameter };
  return parseTypeTag(text) ?? parameter;
}

function unknown(): never {
  throw NOT_KNOWN;
}

function unlessFault<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof Fault) return null;
    throw error;
  }
}
