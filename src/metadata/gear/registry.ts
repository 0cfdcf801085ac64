import {
  compact,
  createCodec,
  createDecoder,
  Enum,
  enhanceCodec,
  Option,
  str,
  Struct,
  u32,
  u8,
  Vector,
  type Codec,
  type CodecType,
} from 'scale-ts';

// The portable registry of Rust's `scale-info`.

/** scale-ts would set aside room for as many items as the bytes claim. */
function List<Item>(item: Codec<Item>): Codec<Item[]> {
  const decode = createDecoder((bytes) => {
    const count = Number(compact.dec(bytes));
    const items: Item[] = [];
    // Each item takes a byte or more, and reading past the end throws.
    while (items.length < count) items.push(item.dec(bytes));
    return items;
  });
  return createCodec(Vector(item).enc, decode);
}

const Id = enhanceCodec<number | bigint, number>(compact, (id) => id, Number);
const Docs = List(str);
const Field = Struct({ name: Option(str), type: Id, typeName: Option(str), docs: Docs });

export const Registry = List(
  Struct({
    id: Id,
    path: List(str),
    parameters: List(Struct({ name: str, type: Option(Id) })),
    definition: Enum({
      composite: List(Field),
      variant: List(Struct({ name: str, fields: List(Field), index: u8, docs: Docs })),
      sequence: Id,
      array: Struct({ length: u32, type: Id }),
      tuple: List(Id),
      primitive: u8,
      compact: Id,
      bits: Struct({ store: Id, order: Id }),
    }),
    docs: Docs,
  }),
);

export type RegistryType = CodecType<typeof Registry>[number];
export type RegistryField = CodecType<typeof Field>;

/** The value that starts the bytes, and its length. Null if there is none, or it is not canonical. */
export function readScale<Value>(
  codec: Codec<Value>,
  bytes: Uint8Array,
): { value: Value; length: number } | null {
  try {
    // scale-ts reads a view's whole buffer, and lets bad tags and padded numbers through. Writing
    // the value again shows whether it is exactly what the bytes say.
    const value = codec.dec(Uint8Array.from(bytes));
    const written = codec.enc(value);
    return written.every((byte, at) => byte === bytes[at])
      ? { value, length: written.length }
      : null;
  } catch {
    return null;
  }
}
