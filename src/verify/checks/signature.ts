import type { Attestation } from '../../provenance/attestation';
import type { SigstoreBundle } from '../../provenance/sigstore/bundle';
import { verifySignature } from '../../provenance/sigstore/signature';
import type { Trust } from '../../provenance/sigstore/trust';
import { failed, unavailable, type Held, type Stop } from '../outcome';

export interface Signed {
  attestation: Attestation;
  payloadType: string;
  payload: Uint8Array;
}

export interface SignatureStop extends Stop {
  /** The bundle names a log or authority that the root lacks, so a newer root might accept it. */
  unknownTrust: boolean;
}

/** Certificate chain, SCT, log entry, signed time and DSSE signature hold under the root. */
export async function checkSignature(
  bundle: SigstoreBundle,
  trust: Trust,
): Promise<Held<Signed> | SignatureStop> {
  const result = await verifySignature(bundle, trust);
  if ('attestation' in result) {
    const root = trust.kind === 'public' ? "Sigstore's public root" : 'a custom root';
    return { value: result, detail: `Certificate, log entry and signature hold under ${root}.` };
  }
  const { problem, detail } = result;
  const stop =
    problem === 'unsupported' ? unavailable(problem, detail) : failed('signature', detail);
  return { ...stop, unknownTrust: problem === 'unknown-trust' };
}
