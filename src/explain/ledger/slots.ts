import { decodeLiteral } from '../../sui/values/decode-literal';
import { decodePure } from '../../sui/values/decode-pure';
import type { MoveType } from '../../sui/values/move-type';
import type { Value } from '../../sui/values/value';
import type { Holding } from './holding';

/** A number, an address or the like. It is read only once a command says which. */
export interface Plain {
  kind: 'plain';
  read(type: MoveType): Value | null;
  /** The call that returned it, or that may have changed it. */
  dependsOn: number | null;
  /** It is all that this coin held at the time. */
  allOf?: Holding;
}

/** What an argument of a command stands for. */
export type Slot = Holding | Plain | { kind: 'vector'; items: Holding[] };

export function plain(value: Value | null, dependsOn: number | null = null): Plain {
  return { kind: 'plain', read: () => value, dependsOn };
}

export function pureSlot(bytes: Uint8Array): Plain {
  return { kind: 'plain', read: (type) => decodePure(bytes, type), dependsOn: null };
}

export function literalSlot(value: unknown): Plain {
  return { kind: 'plain', read: (type) => decodeLiteral(value, type), dependsOn: null };
}

export function readSlot(slot: Slot | undefined, type: MoveType): Value | null {
  return slot?.kind === 'plain' && slot.dependsOn === null ? slot.read(type) : null;
}

/** An `ID` has the same bytes, so this reads one too. */
export function addressIn(slot: Slot | undefined): string | null {
  const value = readSlot(slot, { kind: 'address' });
  return value?.kind === 'address' ? value.value : null;
}

export function integerIn(
  slot: Slot | undefined,
  kind: 'u8' | 'u64' | 'u256' = 'u64',
): bigint | null {
  const value = readSlot(slot, { kind });
  return value?.kind === 'integer' ? BigInt(value.value) : null;
}

export function itemsIn(slot: Slot | undefined, element: MoveType): Value[] | null {
  const value = readSlot(slot, { kind: 'vector', element });
  return value?.kind === 'vector' ? value.items : null;
}

export function holdingsIn(slot: Slot | undefined): Holding[] {
  if (slot === undefined || slot.kind === 'plain') return [];
  return slot.kind === 'vector' ? slot.items : [slot];
}
