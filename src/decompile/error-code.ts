import { hexToBytes } from '@noble/hashes/utils.js';
import type { Code, Constant } from '../sui/bytecode/module';

/** What the compiler packs into an abort code, less the source line. */
export interface ErrorCode {
  /** Null for an `assert!` or `abort` that was given no code. */
  error: { name: string; value: Constant; code: number | null } | null;
}

const NO_CONSTANT = 0xffff;
const NO_CODE = 0xff;
/** The highest byte of the layouts without and with a numeric code. */
const [PLAIN, NUMBERED] = [0x80, 0xc0];

/** The packed code that the instruction at `at` aborts with. Null if it is an ordinary number. */
export function errorCodeAt(code: Code, at: number, constants: Constant[]): ErrorCode | null {
  const { name, operand } = code.instructions[at] ?? {};
  if (name !== 'LdU64' || typeof operand !== 'bigint') return null;
  if (code.instructions[at + 1]?.name !== 'Abort') return null;

  const bits = (from: bigint, mask: bigint): number => Number((operand >> from) & mask);
  const [layout, number] = [bits(56n, 0xffn), bits(48n, 0xffn)];
  if (layout !== NUMBERED && (layout !== PLAIN || number !== 0)) return null;
  const numeric = layout === NUMBERED && number !== NO_CODE ? number : null;

  const [nameAt, valueAt] = [bits(16n, 0xffffn), bits(0n, 0xffffn)];
  if (nameAt === NO_CONSTANT && valueAt === NO_CONSTANT && numeric === null) return { error: null };
  const [text, value] = [constantName(constants[nameAt]), constants[valueAt]];
  return text && value ? { error: { name: text, value, code: numeric } } : null;
}

function constantName(constant?: Constant): string | null {
  if (constant?.type.kind !== 'vector' || constant.type.element.kind !== 'u8') return null;
  // A length under 128 takes one byte, and the compiler allows no longer name.
  if (constant.hex.length > 256) return null;
  const [length, ...bytes] = hexToBytes(constant.hex);
  const text = String.fromCharCode(...bytes);
  return length === bytes.length && /^[A-Z]\w*$/.test(text) ? text : null;
}
