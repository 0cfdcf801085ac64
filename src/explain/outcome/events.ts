import { hexText } from '../../base/hex';
import { LIMITS } from '../../base/limits';
import { ByteReader } from '../../sui/byte-reader';
import type { FieldValue } from '../../sui/layouts/field-value';
import { readTypeTag } from '../../sui/values/read-type-tag';
import type { Decode } from '../chain/layouts';

export type FieldJson = string | boolean | null | FieldJson[] | { [name: string]: FieldJson };

/** What a package's code says that it did. All of it is a stranger's text. */
export interface EventView {
  type: string;
  /** Integers are decimal strings. Null where the type's layout is not in the evidence. */
  fields: FieldJson;
}

/** Reads Sui's `TransactionEvents`. Throws a `Fault`. */
export function readEvents(eventsBcs: Uint8Array, decode: Decode): EventView[] {
  const reader = new ByteReader(eventsBcs, 'The events');
  const count = reader.uleb();
  if (count > LIMITS.evidenceEntries) reader.fail(`there are ${count}, which is over the limit`);
  const events = reader.list(() => {
    // The called package and module, and the sender.
    reader.bytes(32);
    reader.byteVector();
    reader.bytes(32);
    const type = readTypeTag(reader, { isStruct: true });
    const value = decode(type, reader.byteVector());
    return { type, fields: value && jsonOf(value) };
  }, count);
  reader.end();
  return events;
}

function jsonOf(value: FieldValue): FieldJson {
  switch (value.kind) {
    case 'bool':
      return value.text === 'true';
    case 'bytes':
      return `0x${hexText(value.bytes)}`;
    case 'option':
      return value.value && jsonOf(value.value);
    case 'list':
    case 'set':
      return value.items.map(jsonOf);
    case 'map':
      return value.entries.map(([key, item]) => ({ key: jsonOf(key), value: jsonOf(item) }));
    case 'struct': {
      const fields = Object.fromEntries(value.fields.map((it) => [it.name, jsonOf(it.value)]));
      return value.variant === null ? fields : { '@variant': value.variant, ...fields };
    }
    default:
      return value.text;
  }
}
