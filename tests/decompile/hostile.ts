import { deserialize, serialize } from '@mysten/move-bytecode-template';
import { built } from './compile';

const HOST = await built(`module 0x0::m;
  public fun f(a: u64, b: bool): u64 { let c = g<u64>(a); if (b) c else 0 }
  fun g<T>(a: u64): u64 { a }`);

/** A module whose first function has these instructions. */
export function withInstructions(code: unknown[], edit = (raw) => raw) {
  const raw = deserialize(HOST);
  raw.function_defs[0].code.code = code;
  edit(raw);
  return serialize(raw);
}

const times = (count: number, make) => Array.from({ length: count }, (_, at) => make(at)).flat();
const [A, B] = [{ CopyLoc: 0 }, { CopyLoc: 1 }];
const RETURN = [A, 'Ret'];

/** Shapes that are costly for one stage or another, each in about `size` instructions. */
export const SHAPES = {
  'one long sum': (size) => [A, ...times(size / 2, () => [A, 'Add']), 'Ret'],
  'a deep stack': (size) => [
    ...times(size / 2, () => A),
    ...times(size / 2 - 1, () => 'Add'),
    'Ret',
  ],
  'stores over a deep stack': (size) => [
    ...times(size / 4, () => A),
    ...times(size / 4, () => [A, { StLoc: 0 }]),
    ...times(size / 4 - 1, () => 'Add'),
    'Ret',
  ],
  'a row of asserts': (size) => [
    ...times(size / 4, (at) => [B, { BrTrue: at * 4 + 4 }, A, 'Abort']),
    ...RETURN,
  ],
  'a row of branches': (size) => [
    ...times(size / 4, (at) => [B, { BrTrue: at * 4 + 4 }, A, { StLoc: 2 }]),
    ...RETURN,
  ],
  'a row of jumps': (size) => [
    ...times(size / 4, (at) => [A, { CallGeneric: 0 }, { StLoc: 0 }, { Branch: at * 4 + 4 }]),
    ...RETURN,
  ],
  'nested branches': (size) => [
    ...times(size / 4, (at) => [B, { BrFalse: size - at * 2 }]),
    ...times(size / 4, () => [A, { StLoc: 2 }]),
    ...RETURN,
  ],
  'nested loops': (size) => [
    ...times(size / 4, () => [A, { StLoc: 2 }]),
    ...times(size / 4, (at) => [B, { BrTrue: size / 2 - 2 - at * 2 }]),
    ...RETURN,
  ],
  'many ways to one place': (size) => [...times(size / 2, () => [B, { BrTrue: size }]), ...RETURN],
  'an endless jump': (size) => times(size, (at) => ({ Branch: (at + 1) % size })),
};
