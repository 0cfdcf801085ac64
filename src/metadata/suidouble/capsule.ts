import { bytesToHex } from '@noble/hashes/utils.js';
import type { Capsule, CapsulePiece } from '../decoded';
import { packKey } from './keys';
import { byteVectorOf, shapeOf } from './readings';

type Chunks = Map<number, Uint8Array>;

/** A version byte, and three chunks that each hold a header, a length and their bytes. */
const PIECE_BYTES = 188;

/**
 * A time capsule is a container whose chunks 0, 1, 2… each hold a container of `u`, `v` and `w`.
 * One such piece marks it, so that damage to the others can be named.
 */
export function capsuleIn(
  chunks: Chunks,
  split: (bytes: Uint8Array) => Chunks | null,
): Capsule | null {
  const bodyOf = (chunk?: Uint8Array) => (chunk ? byteVectorOf(shapeOf(chunk)) : null);

  function pieceAt(index: number): CapsulePiece | null {
    const chunk = chunks.get(index);
    const body = chunk && chunk.length < 2 * PIECE_BYTES ? bodyOf(chunk) : null;
    const parts = body?.length === PIECE_BYTES && body[0] === 0 ? split(body) : null;
    const [u, v, w] = ['u', 'v', 'w'].map((key) => bodyOf(parts?.get(packKey(key))));
    if (u?.length !== 96 || v?.length !== 32 || w?.length !== 32) return null;
    return { u: bytesToHex(u), v: bytesToHex(v), w: bytesToHex(w) };
  }

  const pieces = Array.from({ length: chunks.size }, (_, index) => pieceAt(index));
  return pieces.some((piece) => piece !== null) ? { pieces } : null;
}
