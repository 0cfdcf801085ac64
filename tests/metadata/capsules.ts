import { bls12_381 } from '@noble/curves/bls12-381.js';
import { blake2b } from '@noble/hashes/blake2.js';
import { createHash } from 'node:crypto';
import { container, joined, utf8 } from './samples';

const QUICKNET_KEY =
  '83cf0f2896adee7eb8b5f01fcad3912212c437e0073e911fb90022d3e760183c8c4b450b6a0a6c3ac6a5776a2d1064510d1fec758c921cc22b0e17e63aaf4bcb5ed66304de9cf809bd274ca73bab4af5a6e9c76a4bc09e76eae8991ef5ece45a';

const { G2, fields, pairing, shortSignatures } = bls12_381;
const hash = (label, ...parts) => blake2b(joined(utf8(label), ...parts), { dkLen: 32 });
const xor = (a, b) => a.map((byte, at) => byte ^ b[at]);
const bytesChunk = (key, bytes) => [key, [...bytes], 'vector<u8>'];

/** The encrypted pieces of a message. It needs quicknet's public key, and no signature. */
export function lockedPieces(message: Uint8Array, round = 2000): Uint8Array[] {
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(round));
  const identity = shortSignatures.hash(createHash('sha256').update(counter).digest());
  const shared = pairing(identity, G2.Point.fromHex(QUICKNET_KEY));
  const sigma = hash('sigma', message);
  const padded = Buffer.alloc(Math.ceil((message.length + 4) / 32) * 32, sigma);
  padded.set(message, padded.writeUInt32BE(message.length));

  return Array.from({ length: padded.length / 32 }, (_, at) => {
    const piece = padded.subarray(at * 32, (at + 1) * 32);
    const r = fields.Fr.create(
      BigInt(`0x${Buffer.from(hash('HASH3 - ', sigma, piece)).toString('hex')}`),
    );
    const mask = Buffer.from(fields.Fp12.toBytes(fields.Fp12.pow(shared, r)));
    const inSuisOrder = [0, 3, 1, 4, 2, 5].map((n) => mask.subarray(n * 96, (n + 1) * 96));
    return container(
      bytesChunk('v', xor(sigma, hash('HASH2 - ', ...inSuisOrder))),
      bytesChunk('w', xor(hash('HASH4 - ', sigma), piece)),
      bytesChunk('u', G2.Point.BASE.multiply(r).toBytes()),
    );
  });
}

export const capsuleOf = (pieces: Uint8Array[]) =>
  container(...pieces.map((piece, at) => bytesChunk(at, piece)));

export const lock = (text: string, round = 2000) => capsuleOf(lockedPieces(utf8(text), round));
