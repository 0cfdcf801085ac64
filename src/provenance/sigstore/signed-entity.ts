import './adapter/buffer-global';
import { dsse } from '@sigstore/core';
import { toSignedEntity, type SignedEntity } from '@sigstore/verify';
import { readSpki } from './adapter/public-key';
import { holds } from './adapter/settle';
import type { SigstoreBundle } from './bundle';
import { Certificate } from './certificate';

/** A bundle as sigstore-js's verifier takes it. Throws where its DER does not parse. */
export function signedEntity(bundle: SigstoreBundle, artifact?: Buffer): SignedEntity {
  const entity = toSignedEntity(bundle, artifact);
  if (entity.key.$case !== 'certificate') return entity;
  const certificate = new Certificate(entity.key.certificate);
  entity.key = { $case: 'certificate', certificate };

  if (bundle.content.$case === 'dsseEnvelope') {
    const { payloadType, payload } = bundle.content.dsseEnvelope;
    const content = entity.signature;
    const verifyAsSigstoreJs = content.verifySignature.bind(content);
    content.verifySignature = (key) =>
      verifyAsSigstoreJs(key) ||
      holdsAsRegistered(certificate, dsse.preAuthEncoding(payloadType, payload), content.signature);
  }
  return entity;
}

const CURVE_HASHES = { 'P-256': null, 'P-384': 'sha384', 'P-521': 'sha512' };

// sigstore-js tries only SHA-256 and PKCS#1 v1.5 on an envelope. Sigstore's algorithm registry also
// pairs the larger curves with larger hashes and allows PSS; such a signer has done nothing wrong.
function holdsAsRegistered(signer: Certificate, data: Uint8Array, signature: Uint8Array): boolean {
  const key = readSpki(signer.publicKey);
  if (key.type === 'rsa') return holds({ key, data, signature, hash: 'sha256', pss: true });
  const hash = key.type === 'ec' ? CURVE_HASHES[key.curve] : null;
  return hash !== null && holds({ key, data, signature, hash });
}
