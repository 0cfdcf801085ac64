import type { MoveType } from '../values/move-type';

export interface Field {
  name: string;
  value: FieldValue;
}

export type Form =
  /** Integers are in decimal, and exact at any size. `uid` is an object's own ID. */
  | { kind: 'bool' | 'integer' | 'address' | 'id' | 'uid' | 'string' | 'url'; text: string }
  | { kind: 'bytes'; bytes: Uint8Array }
  | { kind: 'option'; value: FieldValue | null }
  | { kind: 'list' | 'set'; items: FieldValue[] }
  /** In the order of insertion. */
  | { kind: 'map'; entries: [key: FieldValue, value: FieldValue][] }
  | { kind: 'struct'; variant: string | null; fields: Field[] };

/** `type` is null where the node's layout does not name it. */
export type FieldValue = Form & { type: MoveType | null };
