import * as v from 'valibot';
import { Digest } from '../schemas';
import { Index, readVariant, U64, variant } from './json-parts';
import type { Expiration } from './transaction';

const Bound = v.nullish(U64, null);
const U32 = v.pipe(Index, v.maxValue(2 ** 32 - 1));

const Window = v.object({
  minEpoch: Bound,
  maxEpoch: Bound,
  minTimestamp: Bound,
  maxTimestamp: Bound,
  chain: Digest,
  nonce: U32,
  allowedProposers: v.nullish(v.object({ epoch: U64, proposers: v.array(U32) }), null),
});

/** Reads an expiration as the SDK writes it in JSON, or parses it from BCS. */
export function readExpiration(value: unknown): Expiration {
  if (value === null || value === undefined || readVariant(value, { None: () => true }))
    return null;
  const expiration = readVariant<Expiration>(value, {
    Epoch: variant(U64, (lastEpoch) => ({ kind: 'Epoch', lastEpoch })),
    ValidDuring: variant(Window, (window) => ({ kind: 'ValidDuring', ...window })),
    Validity: variant(Window, (window) => ({ kind: 'Validity', ...window })),
  });
  return expiration ?? { kind: 'unread' };
}
