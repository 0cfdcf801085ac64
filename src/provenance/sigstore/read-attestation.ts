import type { ASN1Obj, X509Certificate } from '@sigstore/core';
import type { SignedEntity, TrustMaterial } from '@sigstore/verify';
import type { Attestation } from '../attestation';

const FULCIO = '1.3.6.1.4.1.57264.1';
const SUBJECT_ALT_NAME = '2.5.29.17';
const [UTF8_STRING, EMAIL_NAME, URI_NAME] = [0x0c, 0x81, 0x86];
const PUBLIC_LOG = 'https://rekor.sigstore.dev';

// Not sigstore-js's "ascii", which drops the high bit and so reads two names as one.
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Call only on an entity that has been verified. It reads no field that no signature covers. */
export function readAttestation(
  entity: SignedEntity,
  certificate: X509Certificate,
  logs: TrustMaterial['tlogs'],
): Attestation {
  const field = (number: number): string | null => {
    const [text, ...extra] = certificate.extension(`${FULCIO}.${number}`)?.valueObj.subs ?? [];
    return text?.tag.toDER() === UTF8_STRING && extra.length === 0 ? decode(text) : null;
  };
  // The first issuer extension holds bare text, and counts only where the newer one is absent.
  const issuer = certificate.extension(`${FULCIO}.8`)
    ? field(8)
    : decode(certificate.extension(`${FULCIO}.1`)?.valueObj);
  return {
    signer: signerOf(certificate),
    issuer,
    runner: field(11),
    repository: field(12),
    repositoryId: field(15),
    commit: field(13),
    ref: field(14),
    workflow: field(18),
    trigger: field(20),
    run: field(21),
    signedAt: new Date(Math.min(...signedTimes(entity))).toISOString(),
    logEntry: logEntryOf(entity, logs),
  };
}

function decode(node: ASN1Obj | undefined): string | null {
  try {
    return node ? utf8.decode(node.value) : null;
  } catch {
    return null;
  }
}

function signerOf(certificate: X509Certificate): string {
  const names = certificate.extension(SUBJECT_ALT_NAME)?.valueObj.subs[0]?.subs ?? [];
  const named = (tag: number) => names.find((name) => name.tag.toDER() === tag);
  return decode(named(URI_NAME) ?? named(EMAIL_NAME)) ?? '';
}

// Only an inclusion promise signs `integratedTime`. Beside a proof alone, anyone can set it.
function signedTimes({ timestamps }: SignedEntity): number[] {
  return timestamps.flatMap((stamp) => {
    if (stamp.$case === 'timestamp-authority') return [stamp.timestamp.signingTime.getTime()];
    return stamp.tlogEntry.inclusionPromise ? [Number(stamp.tlogEntry.integratedTime) * 1000] : [];
  });
}

// The same goes for `logIndex`. A proof binds its own index, which counts within one shard of the
// log, and so is not what the log's search page takes.
function logEntryOf(
  { tlogEntries }: SignedEntity,
  logs: TrustMaterial['tlogs'],
): Attestation['logEntry'] {
  const promised = tlogEntries
    .filter((entry) => entry.inclusionPromise)
    .sort((a, b) => Number(a.integratedTime) - Number(b.integratedTime));
  const entry = promised[0] ?? tlogEntries[0];
  const log = logs.find(({ logID }) => entry?.logId.keyId.equals(logID))?.baseURL;
  if (entry?.inclusionPromise && log !== undefined) {
    const index = String(Number(entry.logIndex));
    const url = log === PUBLIC_LOG ? `https://search.sigstore.dev/?logIndex=${index}` : null;
    return { log, index, url };
  }
  if (!entry?.inclusionProof || log === undefined) throw new Error('no verified log entry');
  return { log, index: String(BigInt(entry.inclusionProof.logIndex)), url: null };
}
