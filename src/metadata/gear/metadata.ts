import { compact, enhanceCodec, Option, Struct, u32, type Codec } from 'scale-ts';
import { InputError } from '../../base/errors';
import type { Decoded, EntryPoint } from '../decoded';
import { damageOf, OverLimit, type Budget, type Decoder } from '../decoder';
import { readScale, Registry } from './registry';
import { rustTypes } from './rust-types';

/** Real registries have a few kilobytes, and no object on Sui holds more than this. */
const MAX_REGISTRY_BYTES = 256 * 1024;
const LONGEST_HEADER = 80;

interface Pair {
  input: number | undefined;
  output: number | undefined;
}

const Both: Codec<Pair> = Struct({ input: Option(u32), output: Option(u32) });
const one = (side: keyof Pair): Codec<Pair> =>
  enhanceCodec(
    Option(u32),
    (pair: Pair) => pair[side],
    (id): Pair => ({ input: undefined, output: undefined, [side]: id }),
  );

/** Each entry point's type IDs, then the length of the registry that follows. */
const header = (reply: Codec<Pair>, state: Codec<Pair>) =>
  Struct({
    init: Both,
    handle: Both,
    reply,
    others: Both,
    signal: one('output'),
    state,
    size: compact,
  });

/** A preamble is the language, 0 for Rust, and the version as a u16. */
const LAYOUTS = [
  { version: 2, preamble: [0, 2, 0], codec: header(one('input'), Both) },
  { version: 1, preamble: [0, 1, 0], codec: header(one('input'), one('output')) },
  { version: null, preamble: [], codec: header(Both, one('output')) },
];

const ENTRY_POINTS = ['init', 'handle', 'reply', 'others', 'signal', 'state'] as const;

export const decodeGear: Decoder = async (bytes, { budget }) => {
  let damage: string | null = null;
  for (const layout of LAYOUTS) {
    try {
      const decoded = readLayout(layout, bytes, budget);
      if (decoded) return { decoded, likely: true };
    } catch (error) {
      const cause = damageOf(error);
      // With no preamble, nothing says that these bytes were meant as Gear's.
      if (layout.version !== null) damage = cause;
    }
  }
  if (damage === null) return null;
  throw new InputError(`These bytes start as Gear metadata, but ${damage}.`);
};

function readLayout(
  { version, preamble, codec }: (typeof LAYOUTS)[number],
  bytes: Uint8Array,
  budget: Budget,
): Decoded | null {
  if (!preamble.every((byte, at) => bytes[at] === byte)) return null;
  const head = readScale(codec, bytes.subarray(preamble.length, LONGEST_HEADER));
  const size = Number(head?.value.size ?? 0);
  // A size of 1 is an empty registry, which too many other bytes would pass for without a preamble.
  if (!head || size < (version === null ? 2 : 1)) return null;

  const rest = bytes.subarray(preamble.length + head.length);
  if (rest.length < size) {
    throw new InputError(`their registry is cut short: it has ${rest.length} of its ${size} bytes`);
  }
  if (rest.length > size) throw new InputError(`${rest.length - size} more follow their registry`);
  if (size > MAX_REGISTRY_BYTES) throw new OverLimit('The Gear type registry is over 256 kB.');
  const registry = readScale(Registry, rest);
  if (registry?.length !== size) throw new InputError('their registry cannot be read');

  const types = rustTypes(registry.value, budget);
  const name = (id: number | undefined): string | null =>
    id === undefined ? null : types.nameOf(id);
  const entryPoints = ENTRY_POINTS.map((entry): EntryPoint => {
    const { input, output } = head.value[entry];
    return { name: entry, input: name(input), output: name(output) };
  });
  return { format: 'gear', version, entryPoints, types: types.declared() };
}
