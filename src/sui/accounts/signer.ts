import { bcs } from '@mysten/sui/bcs';
import { blake2b } from '@noble/hashes/blake2.js';
import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import { readBcs } from '../bounded-reader';
import { readZkLogin } from './zklogin';

/** What must sign for an address. One key may still be in hardware, or split off the chain. */
export type Signer =
  | { scheme: 'single-key' | 'passkey' | 'unknown' }
  | { scheme: 'zklogin'; issuer: string }
  | {
      scheme: 'multisig';
      members: number;
      threshold: number;
      weights: number[];
      fewestSigners: number;
    };

/** A signer, and the bytes that hash to its address if the signature tells the truth. */
interface Claim {
  signer: Signer;
  preimages: Uint8Array[];
}

const FLAGS = { ED25519: 0, Secp256k1: 1, Secp256r1: 2, MultiSig: 3, ZkLogin: 5, Passkey: 6 };
const SIGNATURE_BYTES = 64;
const MAX_MEMBERS = 10;

/**
 * The signer that one of these signatures shows for the address. An address is the hash of its
 * key, so a sponsor's signature, an alias's or an invented one matches nothing.
 */
export function signerOf(address: string, signatures: Uint8Array[]): Signer {
  const isOwn = (preimage: Uint8Array): boolean =>
    `0x${bytesToHex(blake2b(preimage, { dkLen: 32 }))}` === address;
  const own = signatures.map(claimOf).find((claim) => claim?.preimages.some(isOwn));
  return own?.signer ?? { scheme: 'unknown' };
}

/** The heaviest members reach the threshold soonest. Null if all of them together cannot. */
export function fewestSigners(weights: number[], threshold: number): number | null {
  let sum = 0;
  const last = weights.toSorted((a, b) => b - a).findIndex((it) => (sum += it) >= threshold);
  return last < 0 ? null : last + 1;
}

function claimOf(signature: Uint8Array): Claim | null {
  const [flag = -1, body] = [signature[0], signature.subarray(1)];
  try {
    switch (flag) {
      case FLAGS.ED25519:
      case FLAGS.Secp256k1:
      case FLAGS.Secp256r1:
        return keyClaim('single-key', flag, body);
      case FLAGS.Passkey: {
        const { userSignature } = readBcs(bcs.PasskeyAuthenticator, body).value;
        return keyClaim('passkey', flag, userSignature.subarray(1));
      }
      case FLAGS.MultiSig:
        return multisigClaim(body);
      case FLAGS.ZkLogin: {
        const { issuer, identifiers } = readZkLogin(body);
        const preimages = identifiers.map((it) => concatBytes(Uint8Array.of(flag), it));
        return { signer: { scheme: 'zklogin', issuer }, preimages };
      }
      default:
        return null;
    }
  } catch {
    return null; // A format that we cannot read shows nothing.
  }
}

function keyClaim(scheme: 'single-key' | 'passkey', flag: number, signed: Uint8Array): Claim {
  const key = signed.subarray(SIGNATURE_BYTES);
  return { signer: { scheme }, preimages: [concatBytes(Uint8Array.of(flag), key)] };
}

function multisigClaim(body: Uint8Array): Claim | null {
  const { pk_map: members, threshold } = readBcs(bcs.MultiSig, body).value.multisig_pk;
  const weights = members.map(({ weight }) => weight);
  const fewest = fewestSigners(weights, threshold);
  if (fewest === null || threshold === 0 || members.length > MAX_MEMBERS) return null;

  const parts = [Uint8Array.of(FLAGS.MultiSig, threshold & 0xff, threshold >> 8)];
  for (const { pubKey, weight } of members) {
    const key =
      pubKey.ED25519 ?? pubKey.Secp256k1 ?? pubKey.Secp256r1 ?? pubKey.Passkey ?? pubKey.ZkLogin;
    // Keys are hashed with no lengths, so a long zkLogin key could swallow the members after it.
    if (pubKey.ZkLogin && key.length !== 1 + (key[0] ?? 0) + 32) return null;
    parts.push(Uint8Array.of(FLAGS[pubKey.$kind], ...key, weight));
  }
  return {
    signer: {
      scheme: 'multisig',
      members: members.length,
      threshold,
      weights,
      fewestSigners: fewest,
    },
    preimages: [concatBytes(...parts)],
  };
}
