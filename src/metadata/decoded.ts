// What the decoders make of bytes, as plain JSON: `decode --json` prints it. Text in it is a
// stranger's, and hex has no `0x`.

import type { Value } from '../sui/values/value';

export const FORMATS = [
  'rain',
  'suidouble',
  'gear',
  'suidouble-compressed',
  'text',
  'hex',
] as const;
export type Format = (typeof FORMATS)[number];

export type Decoded =
  | { format: 'rain'; keccak256: string; items: RainItem[] }
  /** `formatted` is the format string's output, on the outermost container only. */
  | { format: 'suidouble'; chunks: Chunk[]; formatted: string | null; capsule?: Capsule }
  /** `version` is null for the first releases, which wrote none. */
  | { format: 'gear'; version: number | null; entryPoints: EntryPoint[]; types: GearType[] }
  | { format: 'suidouble-compressed'; size: number; content: Decoded }
  | { format: 'text'; text: string }
  | { format: 'hex'; hex: string };

export interface Decoding {
  size: number;
  decoded: Decoded;
  /** Every format that takes all the bytes, the one shown included. */
  formats: Format[];
  /** Why bytes that start as a known format are shown as text or hex. */
  problem: string | null;
}

export const READINGS = [
  ...(['metadata', 'string', 'bool', 'u8', 'u16', 'u32', 'u64', 'u128'] as const),
  ...(['address', 'u256', 'vector<metadata>', 'vector<string>', 'vector<bool>'] as const),
  ...(['vector<u8>', 'vector<u16>', 'vector<u32>', 'vector<u64>', 'vector<u128>'] as const),
  ...(['vector<address>', 'vector<u256>', 'vector<vector<u8>>'] as const),
  ...(['js-address', 'vector<js-address>', 'bytes'] as const),
];
/**
 * A type to read a chunk as. `metadata` is a `vector<u8>` that is decoded in turn. `js-address` is
 * an address with its bytes reversed, as suidouble's JavaScript library writes one.
 */
export type Reading = (typeof READINGS)[number];

export interface Chunk {
  id: number;
  /** The ID unpacked, where it looks like a packed name: `BALA*023`. */
  key: string | null;
  /** The IDs and list positions that lead here, joined by `/`. A reading is picked by it. */
  path: string;
  size: number;
  reading: Reading;
  /** False once the person has picked the reading. The format stores no types. */
  guessed: boolean;
  /** Every reading that takes all the bytes, likeliest first. */
  readings: Reading[];
  value: Value | { kind: 'metadata'; items: Decoded[] };
}

/** suidouble's time capsule. It does not say which drand round it is locked to. */
export interface Capsule {
  /** Null for one that is missing or misshapen. */
  pieces: (CapsulePiece | null)[];
}

/** 32 bytes of the message, encrypted. */
export interface CapsulePiece {
  u: string;
  v: string;
  w: string;
}

export interface RainItem {
  /** Null, like `content`, for an item that the specification says to ignore. */
  magic: string | null;
  /** What a well-known magic number stands for. */
  meaning: string | null;
  contentType: string | null;
  contentEncoding: string | null;
  contentLanguage: string | null;
  /** Entries beyond the specification's, in CBOR's diagnostic notation. */
  otherHeaders: string[];
  /** `cbor` is in diagnostic notation. */
  content: Decoded | { format: 'cbor'; text: string } | null;
  /** Why the content is missing, or is not read as its headers say. */
  problem: string | null;
}

/** Types are spelled as in Rust. Null where the program takes or gives nothing. */
export interface EntryPoint {
  name: 'init' | 'handle' | 'reply' | 'others' | 'signal' | 'state';
  input: string | null;
  output: string | null;
}

export interface GearType {
  id: number;
  name: string;
  /** With its crate and modules. */
  path: string;
  definition: string;
}

/** Whether no decoder claimed the bytes. */
export function isPlain({ format }: Decoded): boolean {
  return format === 'text' || format === 'hex';
}
