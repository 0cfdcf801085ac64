import './adapter/buffer-global';
import { bundleFromJSON, ValidationError, type Bundle } from '@sigstore/bundle';
import * as v from 'valibot';
import { messageOf } from '../../base/errors';

export type SigstoreBundle = Bundle;

export type ReadBundle =
  { bundle: SigstoreBundle } | { problem: 'malformed' | 'unsupported'; detail: string };

const MEDIA_TYPE =
  /^application\/vnd\.dev\.sigstore\.bundle(?:\+json;version=(\d{1,6}\.\d{1,6})|\.v(\d{1,6}\.\d{1,6})\+json)$/;
const KNOWN_VERSIONS = ['0.1', '0.2', '0.3'];

/** Real ones are 2 to 6 kB. Reading DER takes more than linear time, and a publisher chooses it. */
const MAX_DER_BYTES = 16 * 1024;

const Typed = v.object({ mediaType: v.string() });
const BareEnvelope = v.object({
  payloadType: v.string(),
  payload: v.string(),
  signatures: v.array(v.unknown()),
});

/** Reads one line of a provenance file. Nothing in the result has been verified. */
export function readBundle(line: string): ReadBundle {
  const read = readAnyBundle(line);
  if ('bundle' in read && read.bundle.content.$case !== 'dsseEnvelope') {
    return malformed('The bundle signs a file, and holds no statement about a build.');
  }
  return read;
}

/** Also takes a bundle that signs a plain file. */
export function readAnyBundle(text: string): ReadBundle {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return malformed('The bundle is not JSON.');
  }
  if (!v.is(Typed, json)) {
    return v.is(BareEnvelope, json)
      ? { problem: 'unsupported', detail: 'This is a bare DSSE envelope, with no log entry.' }
      : malformed('This is not a Sigstore bundle: it has no media type.');
  }
  const match = MEDIA_TYPE.exec(json.mediaType);
  const version = match?.[1] ?? match?.[2];
  if (!version) return malformed('This is not a Sigstore bundle: it has another media type.');
  if (!KNOWN_VERSIONS.includes(version)) {
    return { problem: 'unsupported', detail: `The bundle is of a newer format, ${version}.` };
  }
  try {
    return withinBounds(bundleFromJSON(json));
  } catch (error) {
    const fields = error instanceof ValidationError ? error.fields.slice(0, 3).join(', ') : null;
    return malformed(`The bundle is damaged: ${fields ?? messageOf(error).slice(0, 200)}.`);
  }
}

function withinBounds(bundle: Bundle): ReadBundle {
  const { content, timestampVerificationData, tlogEntries } = bundle.verificationMaterial;
  const ders = [
    ...(content.$case === 'certificate' ? [content.certificate] : []),
    ...(content.$case === 'x509CertificateChain' ? content.x509CertificateChain.certificates : []),
  ].map(({ rawBytes }) => rawBytes);
  const stamps = timestampVerificationData?.rfc3161Timestamps ?? [];
  if ([...ders, ...stamps.map((s) => s.signedTimestamp)].some((d) => d.length > MAX_DER_BYTES)) {
    return malformed(`A certificate or timestamp is over ${MAX_DER_BYTES / 1024} kB.`);
  }
  // sigstore-js takes whatever JavaScript reads as a number, such as "0x10" or "1e3".
  const numbers = tlogEntries.flatMap((entry) => [
    entry.logIndex,
    entry.integratedTime,
    entry.inclusionProof?.logIndex ?? '0',
  ]);
  if (!numbers.every((number) => /^\d{1,19}$/.test(number))) {
    return malformed("A log entry's index or time is not a whole number.");
  }
  return { bundle };
}

function malformed(detail: string): ReadBundle {
  return { problem: 'malformed', detail };
}
