/** A decoded Move value, as plain JSON. */
export type Value =
  | { kind: 'bool'; value: boolean }
  /** In decimal, and exact at any size. */
  | { kind: 'integer'; value: string }
  | { kind: 'address' | 'id'; value: string }
  | { kind: 'string'; value: string }
  /** A `vector<u8>`. `hex` has no `0x`. */
  | { kind: 'byte-vector'; hex: string }
  | { kind: 'vector'; items: Value[] }
  | { kind: 'option'; value: Value | null }
  /** Bytes whose type is not known, or that are not a value of it. */
  | { kind: 'undecoded'; hex: string };
