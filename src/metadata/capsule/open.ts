import { bls12_381 } from '@noble/curves/bls12-381.js';
import { bytesToNumberBE, numberToBytesBE } from '@noble/curves/utils.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { InputError } from '../../base/errors';
import { blake2b256 } from '../../sui/digests';
import type { Capsule, CapsulePiece } from '../decoded';

const QUICKNET_KEY =
  '83cf0f2896adee7eb8b5f01fcad3912212c437e0073e911fb90022d3e760183c8c4b450b6a0a6c3ac6a5776a2d1064510d1fec758c921cc22b0e17e63aaf4bcb5ed66304de9cf809bd274ca73bab4af5a6e9c76a4bc09e76eae8991ef5ece45a';

/** More than fit in an object on Sui. Each takes a pairing. */
const MAX_PIECES = 2048;
const PIECE_BYTES = 32;
const LENGTH_BYTES = 4;

const { G1, G2, fields, pairing, shortSignatures } = bls12_381;
type Key = InstanceType<typeof G1.Point>;

/** The message, once the signature is quicknet's for this round and every piece proves itself. */
export async function openCapsule(
  { pieces }: Capsule,
  round: number,
  signature: Uint8Array,
  onProgress: (done: number) => void = () => {},
): Promise<Uint8Array> {
  if (pieces.length > MAX_PIECES)
    throw new InputError(`The capsule is over the limit of ${MAX_PIECES} pieces.`);
  const key = checkedKey(round, signature);
  const plain: Uint8Array[] = [];
  for (const [at, piece] of pieces.entries()) {
    if (!piece) throw damaged(`piece ${at + 1} is missing or misshapen`);
    const opened = openPiece(piece, key);
    if (!opened && at > 0) throw damaged(`piece ${at + 1} does not open`);
    if (!opened) {
      throw new InputError(
        `The signature is that of round ${round}, but the capsule is locked to another round, or damaged.`,
      );
    }
    onProgress(plain.push(opened));
    // Lets a page draw between pairings.
    await new Promise((resolve) => setTimeout(resolve));
  }
  const whole = concatBytes(...plain);
  const end = LENGTH_BYTES + Number(bytesToNumberBE(whole.subarray(0, LENGTH_BYTES)));
  const due = Math.ceil(end / PIECE_BYTES);
  if (due !== pieces.length) throw damaged(`it has ${pieces.length} pieces where ${due} are due`);
  return whole.slice(LENGTH_BYTES, end);
}

const damaged = (cause: string): InputError => new InputError(`The capsule is damaged: ${cause}.`);

function checkedKey(round: number, signature: Uint8Array): Key {
  const key = unlessMalformed(() => G1.Point.fromBytes(signature));
  const message = shortSignatures.hash(sha256(numberToBytesBE(round, 8)));
  if (key && unlessMalformed(() => shortSignatures.verify(key, message, hexToBytes(QUICKNET_KEY))))
    return key;
  throw new InputError(`That is not quicknet's signature for round ${round}.`);
}

/** Boneh and Franklin's identity-based decryption, with the hashes that suidouble chose. */
function openPiece({ u, v, w }: CapsulePiece, key: Key): Uint8Array | null {
  return unlessMalformed(() => {
    const point = G2.Point.fromBytes(hexToBytes(u));
    const sigma = xor(hexToBytes(v), hash('HASH2', asSuiWrites(pairing(key, point))));
    const message = xor(hexToBytes(w), hash('HASH4', sigma));
    const scalar = fields.Fr.create(bytesToNumberBE(hash('HASH3', sigma, message)));
    return G2.Point.BASE.multiplyUnsafe(scalar).equals(point) ? message : null;
  });
}

/** Sui orders the twelve coefficients as blst does, and not as this library does. */
function asSuiWrites({ c0, c1 }: ReturnType<typeof pairing>): Uint8Array {
  const pairs = [c0.c0, c1.c0, c0.c1, c1.c1, c0.c2, c1.c2];
  return concatBytes(
    ...pairs.flatMap((pair) => [pair.c0, pair.c1].map((it) => fields.Fp.toBytes(it))),
  );
}

const hash = (label: string, ...parts: Uint8Array[]): Uint8Array =>
  blake2b256(utf8ToBytes(`${label} - `), ...parts);

const xor = (a: Uint8Array, b: Uint8Array): Uint8Array => a.map((byte, at) => byte ^ (b[at] ?? 0));

/** The library throws for bytes that are no point of the group, and for its zero. */
function unlessMalformed<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch {
    return null;
  }
}
