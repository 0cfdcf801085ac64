import './adapter/buffer-global';
import { Verifier, type SignedEntity, type TrustMaterial } from '@sigstore/verify';
import type { Attestation } from '../attestation';
import { settle } from './adapter/settle';
import type { SigstoreBundle } from './bundle';
import { explainFailure, invalid, type SignatureProblem } from './failure';
import { readAttestation } from './read-attestation';
import { signedEntity } from './signed-entity';
import type { Trust } from './trust';

export interface SignedStatement {
  attestation: Attestation;
  payloadType: string;
  payload: Uint8Array;
}

const EACH_REQUIRED = { ctlogThreshold: 1, tlogThreshold: 1, timestampThreshold: 1 };

/** Checks the certificate chain, SCT, log entry, signed time and DSSE signature. Never rejects. */
export async function verifySignature(
  bundle: SigstoreBundle,
  trust: Trust,
): Promise<SignedStatement | SignatureProblem> {
  const material = await trust.material();
  try {
    const entity = signedEntity(bundle);
    if (bundle.content.$case !== 'dsseEnvelope' || entity.key.$case !== 'certificate') {
      return { problem: 'invalid', detail: 'The bundle holds no statement with a certificate.' };
    }
    const problem = await verifyEntity(entity, material);
    if (problem) return problem;
    const { payloadType, payload } = bundle.content.dsseEnvelope;
    const attestation = readAttestation(entity, entity.key.certificate, material.tlogs);
    return { attestation, payloadType, payload };
  } catch (error) {
    return invalid(error);
  }
}

/** Runs sigstore-js's verifier. Null means that all of it holds. */
export async function verifyEntity(
  entity: SignedEntity,
  material: TrustMaterial,
): Promise<SignatureProblem | null> {
  const settled = await settle(() => new Verifier(material, EACH_REQUIRED).verify(entity));
  return 'value' in settled ? null : explainFailure(settled, entity, material);
}
