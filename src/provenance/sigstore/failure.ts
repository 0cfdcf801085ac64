import type { X509Certificate } from '@sigstore/core';
import { VerificationError, type SignedEntity, type TrustMaterial } from '@sigstore/verify';
import * as v from 'valibot';
import { messageOf } from '../../base/errors';

export interface SignatureProblem {
  problem: 'invalid' | 'unknown-trust' | 'unsupported';
  detail: string;
}

const ENTRY_KINDS = [
  'dsse 0.0.1',
  'dsse 0.0.2',
  'hashedrekord 0.0.1',
  'hashedrekord 0.0.2',
  'intoto 0.0.2',
];

const PARTS: Partial<Record<VerificationError['code'], string>> = {
  CERTIFICATE_ERROR: 'The certificate does not hold',
  SIGNATURE_ERROR: "The statement's signature does not hold",
  TIMESTAMP_ERROR: 'The time of signing is not proven',
  TLOG_BODY_ERROR: 'The log entry is not for this statement',
};

/** Sorts a failed verification into an accusation, a root that may be old, or a lack of ours. */
export function explainFailure(
  { error, unsupported }: { error: unknown; unsupported: boolean },
  entity: SignedEntity,
  material: TrustMaterial,
): SignatureProblem {
  try {
    const stranger = unknownParty(entity, material);
    if (stranger) {
      const detail = `The bundle names a ${stranger} that the trusted root does not hold.`;
      return { problem: 'unknown-trust', detail };
    }
    if (unsupported) {
      return { problem: 'unsupported', detail: 'A signature uses an algorithm unknown to us.' };
    }
    // A body is read only once the log has vouched for it, so its kind is not the publisher's word.
    const inBody = error instanceof VerificationError && error.code === 'TLOG_BODY_ERROR';
    if (inBody && entity.tlogEntries.every((entry) => isOfNewKind(entry.canonicalizedBody))) {
      return { problem: 'unsupported', detail: 'The log entry is of a kind unknown to us.' };
    }
  } catch {
    // Too damaged to name anyone. The verifier's own error says how.
  }
  return invalid(error);
}

export function invalid(error: unknown): SignatureProblem {
  if (!(error instanceof VerificationError)) {
    // sigstore-js meets a missing part with a TypeError, whose words would help nobody.
    const cause = error instanceof TypeError ? 'a part is missing' : messageOf(error).slice(0, 200);
    return { problem: 'invalid', detail: `The bundle cannot be checked: ${cause}.` };
  }
  const part = PARTS[error.code] ?? 'The log entry does not hold';
  return { problem: 'invalid', detail: `${part}: ${error.message.slice(0, 200)}.` };
}

function unknownParty(entity: SignedEntity, material: TrustMaterial): string | null {
  const lacks = (logs: TrustMaterial['tlogs'], id: Buffer) => !logs.some((l) => l.logID.equals(id));
  if (entity.key.$case === 'certificate') {
    const leaf = entity.key.certificate;
    const issuers = material.certificateAuthorities.flatMap(({ certChain }) => certChain);
    if (!issuers.some((issuer) => isNamedBy(leaf, issuer))) return 'certificate authority';
    const stamps = leaf.extSCT?.signedCertificateTimestamps ?? [];
    if (stamps.some(({ logID }) => lacks(material.ctlogs, logID))) return 'certificate log';
  }
  if (entity.tlogEntries.some(({ logId }) => lacks(material.tlogs, logId.keyId))) {
    return 'transparency log';
  }
  const stampers = material.timestampAuthorities.flatMap(({ certChain }) => certChain.slice(0, 1));
  const strange = entity.timestamps.some(
    (stamp) =>
      stamp.$case === 'timestamp-authority' &&
      !stampers.some(
        ({ issuer, serialNumber }) =>
          issuer.equals(stamp.timestamp.signerIssuer) &&
          serialNumber.equals(stamp.timestamp.signerSerialNumber),
      ),
  );
  return strange ? 'timestamp authority' : null;
}

// An authority keeps its name when it changes its key, so the key's identifier comes first.
function isNamedBy(leaf: X509Certificate, issuer: X509Certificate): boolean {
  const wanted = leaf.extAuthorityKeyID?.keyIdentifier;
  const held = issuer.extSubjectKeyID?.keyIdentifier;
  return wanted && held ? wanted.equals(held) : issuer.subject.equals(leaf.issuer);
}

const EntryBody = v.object({ kind: v.string(), apiVersion: v.string() });

function isOfNewKind(body: Buffer): boolean {
  const { kind, apiVersion } = v.parse(EntryBody, JSON.parse(body.toString('utf8')));
  return !ENTRY_KINDS.includes(`${kind} ${apiVersion}`);
}
