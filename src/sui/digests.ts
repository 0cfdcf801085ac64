import { blake2b } from '@noble/hashes/blake2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { base58 } from '@scure/base';

const TRANSACTION_PREFIX = utf8ToBytes('TransactionData::');
const OBJECT_PREFIX = utf8ToBytes('Object::');
const EVENTS_PREFIX = utf8ToBytes('TransactionEvents::');

/** A transaction may create 2,048 objects, and IDs that it drops again also use the counter. */
const MAX_CREATED_IDS = 4096;

export function blake2b256(...parts: Uint8Array[]): Uint8Array {
  const hash = blake2b.create({ dkLen: 32 });
  for (const part of parts) hash.update(part);
  return hash.digest();
}

export function isDigest(text: string): boolean {
  return /^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(text) && base58.decode(text).length === 32;
}

/** Hashes the bytes as received: a parser would let trailing bytes through. */
export function transactionDigest(transactionBcs: Uint8Array): string {
  return base58.encode(blake2b256(TRANSACTION_PREFIX, transactionBcs));
}

export function objectDigest(objectBcs: Uint8Array): string {
  return base58.encode(blake2b256(OBJECT_PREFIX, objectBcs));
}

export function eventsDigest(eventsBcs: Uint8Array): string {
  return base58.encode(blake2b256(EVENTS_PREFIX, eventsBcs));
}

/** The IDs that a transaction can have created, in the order in which it would create them. */
export function* createdIds(digest: string): Generator<string> {
  const input = new Uint8Array(41);
  input[0] = 0xf1;
  input.set(base58.decode(digest), 1);
  const view = new DataView(input.buffer);
  for (let counter = 0; counter < MAX_CREATED_IDS; counter++) {
    view.setUint32(33, counter, true);
    yield `0x${bytesToHex(blake2b256(input))}`;
  }
}

/** The first of `ids` that derives from this transaction. No node can forge that link. */
export function findCreatedId(digest: string, ids: readonly string[]): string | null {
  const wanted = new Set(ids);
  for (const id of createdIds(digest)) if (wanted.has(id)) return id;
  return null;
}
