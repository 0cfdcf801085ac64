import './buffer-global';
import { equalBytes } from '@noble/curves/utils.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { readPkcs1, readSpki, type PublicKey } from './public-key';
import { holds } from './settle';

// The part of Node's `crypto` that sigstore-js verifies with. Bundles get this file in its place.

class KeyObject {
  readonly key: PublicKey;

  constructor(key: PublicKey) {
    this.key = key;
  }

  get asymmetricKeyType(): string {
    return this.key.type;
  }

  export(): Buffer {
    return Buffer.from(this.key.der);
  }

  equals(other: KeyObject): boolean {
    return equalBytes(this.key.der, other.key.der);
  }
}

/** A root's certificates hand over the same bytes each time, so their keys are imported once. */
const keysByBytes = new WeakMap<Uint8Array, KeyObject>();

function createPublicKey(input: { key: Uint8Array; type: 'spki' | 'pkcs1' }): KeyObject {
  const known = keysByBytes.get(input.key);
  if (known && equalBytes(known.key.der, input.key)) return known;
  const der = new Uint8Array(input.key);
  if (input.type === 'pkcs1') return new KeyObject(readPkcs1(der));
  const made = new KeyObject(readSpki(der));
  keysByBytes.set(input.key, made);
  return made;
}

const HASHES = new Map(Object.entries({ sha256, sha384, sha512 }));

interface Hash {
  update(data: Uint8Array | string): void;
  digest(): Buffer;
}

function createHash(algorithm: string): Hash {
  const hash = HASHES.get(algorithm)?.create();
  if (!hash) throw new Error(`unsupported hash: ${algorithm}`);
  return {
    update: (data) => void hash.update(typeof data === 'string' ? Buffer.from(data) : data),
    digest: () => Buffer.from(hash.digest()),
  };
}

function verify(
  hash: string | null | undefined,
  data: Uint8Array,
  { key }: KeyObject,
  signature: Uint8Array,
): boolean {
  return holds({ key, data, signature, hash: hash ?? null });
}

export default { KeyObject, createPublicKey, createHash, verify, timingSafeEqual: equalBytes };
