import { TypeRegistry } from '@polkadot/types';
import { encode } from 'cborg';
import { Metadata } from 'suidouble_metadata';

export const fromHex = (hex: string) => new Uint8Array(Buffer.from(hex, 'hex'));
export const toHex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
export const utf8 = (text: string) => new TextEncoder().encode(text);
export const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((p) => Buffer.from(p))));

/** A container written by suidouble's own library, from `[key, value, type]`. */
export function container(...chunks): Uint8Array {
  const metadata = new Metadata(undefined);
  for (const [key, value, type] of chunks) metadata.set(key, value, type);
  return metadata.toBytes();
}

/** Textbook LZW with suidouble's parameters. Its npm package has no compression to compare with. */
export function compress(bytes: Uint8Array, packing: 'packed' | 'wide' = 'packed'): Uint8Array {
  const table = new Map<string, number>();
  const codeOf = (phrase: string) => table.get(phrase) ?? phrase.charCodeAt(0);
  const codes: number[] = [];
  let phrase = '';
  for (const character of Buffer.from(bytes).toString('latin1')) {
    if (phrase === '' || table.has(phrase + character)) phrase += character;
    else {
      codes.push(codeOf(phrase));
      if (phrase.length < 29) table.set(phrase + character, 256 + table.size);
      phrase = character;
    }
  }
  codes.push(codeOf(phrase));
  if (packing === 'wide') return Uint8Array.from([0, ...codes.flatMap((c) => [c >> 8, c & 255])]);
  const packed = codes.flatMap((code, at) => [
    ...(code >> 8 === (codes[at - 1] ?? 0) >> 8 ? [] : [255, code >> 8]),
    ...((code & 255) === 255 ? [255, 255] : [code & 255]),
  ]);
  return Uint8Array.from([1, ...packed]);
}

export const RAIN = fromHex('ff0a89c674ee7874');
export const ABI_MAGIC = 0xffe5ffb4a3ff2cden;

/** A Rain document, each item as `[payload, magic, type, encoding, language]`. */
export const rain = (...items) =>
  joined(RAIN, ...items.map((item) => encode(new Map([...item.entries()].filter(([, v]) => v)))));

const polkadot = new TypeRegistry();
const scale = (type: string, value: unknown) => polkadot.createType(type, value).toU8a();

/** Gear metadata written by polkadot.js. `slots` are the optional type IDs, in the header's order. */
export function gear(preamble: number[], slots: (number | null)[], types: object[]): Uint8Array {
  const registry = scale(
    'Vec<PortableType>',
    types.map((type, id) => ({ id, type })),
  );
  const ids = slots.map((id) => scale('Option<u32>', id));
  return joined(preamble, ...ids, scale('Compact<u32>', registry.length), registry);
}

export const PING_TYPES = [
  {
    path: ['rust_out', 'PingPong'],
    def: { Variant: { variants: ['Ping', 'Pong'].map((name, index) => ({ name, index })) } },
  },
  { def: { Primitive: 'I32' } },
];

/** The ping program of gmeta's documentation. */
export const ping = () =>
  gear([0, 2, 0], [null, null, 0, 0, null, null, null, null, null, 1], PING_TYPES);
