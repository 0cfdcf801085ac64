import { fromBase58, toBase58 } from '@mysten/bcs';
import { blake2b } from '@noble/hashes/blake2.js';

const hash = (...parts: Uint8Array[]) => Buffer.from(blake2b(Buffer.concat(parts), { dkLen: 32 }));

export const digestOf = (kind: string, bytes: Uint8Array) =>
  toBase58(hash(Buffer.from(`${kind}::`), bytes));

export function derivedId(transaction: string, counter: number): string {
  const index = Buffer.alloc(8);
  index.writeBigUInt64LE(BigInt(counter));
  return `0x${hash(Buffer.of(0xf1), fromBase58(transaction), index).toString('hex')}`;
}

/** An address that is the same for the same label. Nothing lives there until something is put. */
export const addressOf = (label: string) => `0x${hash(Buffer.from(label)).toString('hex')}`;

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');
