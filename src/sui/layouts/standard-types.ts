import { utf8Text } from '../../base/utf8';
import { STANDARD_LIBRARY, FRAMEWORK } from '../ids';
import { fullName, type MoveType } from '../values/move-type';
import type { Field, FieldValue, Form } from './field-value';

/** Gives the form of a struct from its only field. Null leaves it a plain struct. */
type Fold = (inner: FieldValue) => Form | null;

const asString: Fold = (inner) => {
  const text = inner.kind === 'bytes' ? utf8Text(inner.bytes) : null;
  return text === null ? null : { kind: 'string', text };
};

const textAs =
  (kind: 'url' | 'string' | 'id' | 'uid' | 'integer'): Fold =>
  (inner) =>
    'text' in inner ? { kind, text: inner.text } : null;

const asOption: Fold = (inner) => {
  const items = itemsOf(inner);
  return items && items.length <= 1 ? { kind: 'option', value: items[0] ?? null } : null;
};

const asSet: Fold = (inner) => {
  const items = itemsOf(inner);
  return items && { kind: 'set', items };
};

const asMap: Fold = (inner) => {
  const entries: [FieldValue, FieldValue][] = [];
  if (inner.kind !== 'list') return null;
  for (const entry of inner.items) {
    const [key, value] = entry.kind === 'struct' ? entry.fields : [];
    if (!key || !value) return null;
    entries.push([key.value, value.value]);
  }
  return { kind: 'map', entries };
};

/** An `Option<u8>` or a `VecSet<u8>` holds a `vector<u8>`, which is read as bytes. */
function itemsOf(vector: FieldValue): FieldValue[] | null {
  if (vector.kind === 'list') return vector.items;
  if (vector.kind !== 'bytes') return null;
  return Array.from(vector.bytes, (byte) => ({
    kind: 'integer',
    text: String(byte),
    type: { kind: 'u8' },
  }));
}

// By address, since anyone can publish a `url::Url` of their own.
const FOLDS = new Map<string, Fold>([
  [`${STANDARD_LIBRARY}::string::String`, asString],
  [`${STANDARD_LIBRARY}::ascii::String`, asString],
  [`${STANDARD_LIBRARY}::type_name::TypeName`, textAs('string')],
  [`${STANDARD_LIBRARY}::option::Option`, asOption],
  [`${FRAMEWORK}::url::Url`, textAs('url')],
  [`${FRAMEWORK}::object::ID`, textAs('id')],
  [`${FRAMEWORK}::object::UID`, textAs('uid')],
  [`${FRAMEWORK}::balance::Balance`, textAs('integer')],
  [`${FRAMEWORK}::vec_set::VecSet`, asSet],
  [`${FRAMEWORK}::vec_map::VecMap`, asMap],
]);

/** What one of Sui's own wrapper structs stands for. Null for any other struct. */
export function standardForm(type: MoveType, [only, ...others]: Field[]): Form | null {
  if (type.kind !== 'datatype' || !only || others.length > 0) return null;
  return FOLDS.get(fullName(type))?.(only.value) ?? null;
}
