import { base58 } from '@scure/base';
import * as v from 'valibot';
import { isDigest } from '../digests';
import { Address, U64 } from './json-parts';
import type { ObjectReference } from './transaction';

export const Reference = v.object({
  objectId: Address,
  version: v.fallback(v.nullable(U64), null),
  digest: v.fallback(v.nullable(v.pipe(v.string(), v.check(isDigest))), null),
});

/** A digest that ends in twenty 0xac bytes names no object: it sets aside an address's balance. */
export function reservedAmount({ digest }: ObjectReference): bigint | null {
  const bytes = digest === null ? null : base58.decode(digest);
  if (!bytes?.subarray(12).every((byte) => byte === 0xac)) return null;
  return new DataView(bytes.buffer, bytes.byteOffset).getBigUint64(0, true);
}
