import '../../../src/provenance/sigstore/adapter/buffer-global';
import { crypto } from '@sigstore/core';
import { settle } from '../../../src/provenance/sigstore/adapter/settle';
import { readAnyBundle, readBundle } from '../../../src/provenance/sigstore/bundle';
import { pinnedTrust } from '../../../src/provenance/sigstore/pinned-root';
import { verifyEntity, verifySignature } from '../../../src/provenance/sigstore/signature';
import { signedEntity } from '../../../src/provenance/sigstore/signed-entity';
import { parseTrust } from '../../../src/provenance/sigstore/trust';

// What the tests call, in plain values, so that it can run bundled in a realm of its own.

const trusts = new Map();

function trustOf(root) {
  if (!root) return pinnedTrust();
  if (!trusts.has(root)) trusts.set(root, parseTrust(root, 'custom'));
  return trusts.get(root);
}

const bytes = (base64) => Buffer.from(base64, 'base64');

/** The product's own way through. */
export async function check(line, root) {
  const read = readBundle(line);
  const result = 'bundle' in read ? await verifySignature(read.bundle, trustOf(root)) : read;
  return 'problem' in result ? result : { ...result, payload: result.payload.toString() };
}

/** The same verifier on any bundle, also one that signs a file or names a bare key. */
export async function checkAny({ bundle, root, artifact, key }) {
  const read = readAnyBundle(bundle);
  if ('problem' in read) return read;
  const publicKey = () => ({ publicKey: crypto.createPublicKey(bytes(key)), validFor: () => true });
  const material = { ...(await trustOf(root).material()), ...(key && { publicKey }) };
  const entity = signedEntity(read.bundle, artifact && bytes(artifact));
  const { certificate } = entity.key;
  const issuer = certificate?.extension('1.3.6.1.4.1.57264.1.1')?.value.toString();
  return (await verifyEntity(entity, material)) ?? { signer: certificate?.subjectAltName, issuer };
}

/** One signature, asked as sigstore-js asks it. */
export async function checkSignature({ key, type, data, signature, hash }) {
  const publicKey = crypto.createPublicKey(bytes(key), type);
  const settled = await settle(() => crypto.verify(bytes(data), publicKey, bytes(signature), hash));
  return settled.value;
}
