import 'reflect-metadata';
import * as x509 from '@peculiar/x509';
import { initializeCTLog } from '@sigstore/mock/dist/fulcio/ctlog.js';
import { initializeTLog } from '@sigstore/mock/dist/rekor/tlog.js';
import { createHash, generateKeyPairSync, sign } from 'node:crypto';

// A Sigstore that signs what the real one never would: any key, any extension, any log entry.

const ECDSA = { name: 'ECDSA', namedCurve: 'P-384', hash: 'SHA-384' };
const START = '2020-01-01T00:00:00Z';
export const SIGNED_AT = '2025-05-05T05:05:05.000Z';
export const STATEMENT = '{"_type":"statement"}';
const TYPE = 'application/vnd.in-toto+json';

export const ecKeys = (namedCurve = 'P-256') => generateKeyPairSync('ec', { namedCurve });
export const spki = ({ publicKey }) => publicKey.export({ format: 'der', type: 'spki' });
const sha256 = (data) => createHash('sha256').update(data).digest();
const base64 = (data, encoding?) => Buffer.from(data, encoding).toString('base64');

/** A DER value of under 128 bytes. */
export const der = (tag, value) =>
  Buffer.from([tag, Buffer.from(value).length, ...Buffer.from(value)]);

export async function createOddSigner() {
  const keys = await crypto.subtle.generateKey(ECDSA, true, ['sign', 'verify']);
  const common = { signingAlgorithm: ECDSA, notBefore: new Date(START) };
  const authority = await x509.X509CertificateGenerator.createSelfSigned({
    ...common,
    name: 'CN=odd',
    notAfter: new Date('2049-01-01'),
    keys,
    extensions: [new x509.BasicConstraintsExtension(true, undefined, true)],
  });
  const [ctKeys, logKeys] = [ecKeys(), ecKeys()];
  const ctLog = await initializeCTLog(ctKeys, new Date(SIGNED_AT));
  const describeLog = (baseUrl, pair) => ({
    baseUrl,
    publicKey: { rawBytes: base64(spki(pair)), validFor: { start: START } },
    logId: { keyId: base64(sha256(spki(pair))) },
  });
  const root = JSON.stringify({
    mediaType: 'application/vnd.dev.sigstore.trustedroot+json;version=0.1',
    tlogs: [describeLog('https://rekor.test', logKeys)],
    ctlogs: [describeLog('https://ct.test', ctKeys)],
    certificateAuthorities: [
      {
        certChain: { certificates: [{ rawBytes: authority.toString('base64') }] },
        validFor: { start: START },
      },
    ],
  });

  async function certify(signer, { name, fields, sct, issuerKey }) {
    const extension = (oid, value) => new x509.Extension(oid, false, value);
    const draft = {
      ...common,
      serialNumber: '01',
      issuer: 'CN=odd',
      notAfter: new Date('2026-01-01'),
      publicKey: spki(signer),
      signingKey: issuerKey,
      extensions: [
        new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
        new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.codeSigning]),
        extension('2.5.29.17', der(0x30, der(0x86, name))),
        ...fields.map(([number, value]) => extension(`1.3.6.1.4.1.57264.1.${number}`, value)),
      ],
    };
    const early = await x509.X509CertificateGenerator.create(draft);
    if (sct === 'none') return early;
    const issuerId = sha256(Buffer.from(authority.publicKey.rawData));
    const stamp = Buffer.from(await ctLog.log(early.rawData, issuerId));
    if (sct === 'forged') stamp[stamp.length - 1] ^= 1;
    const list = der(0x04, [0, stamp.length, ...stamp]);
    draft.extensions.push(extension('1.3.6.1.4.1.11129.2.4.2', list));
    return x509.X509CertificateGenerator.create(draft);
  }

  async function logEntry(body, time) {
    const log = await initializeTLog('https://rekor.test', logKeys, new Date(time));
    const [entry] = Object.values(await log.log(body));
    const { inclusionProof, signedEntryTimestamp } = entry.verification;
    return {
      logIndex: String(entry.logIndex),
      logId: { keyId: base64(entry.logID, 'hex') },
      kindVersion: { kind: body.kind, version: body.apiVersion },
      integratedTime: String(entry.integratedTime),
      inclusionPromise: { signedEntryTimestamp },
      inclusionProof: { logIndex: '0', checkpoint: { envelope: inclusionProof.checkpoint } },
      canonicalizedBody: entry.body,
    };
  }

  async function bundle({
    signer = ecKeys(),
    signWith = (data) => sign('sha256', data, signer.privateKey),
    name = 'https://example.test/workflow',
    fields = [],
    sct = 'real',
    issuerKey = keys.privateKey,
    kind = 'dsse',
    times = [SIGNED_AT],
  } = {}) {
    const leaf = await certify(signer, { name, fields, sct, issuerKey });
    const signed = `DSSEv1 ${TYPE.length} ${TYPE} ${STATEMENT.length} ${STATEMENT}`;
    const sig = base64(signWith(Buffer.from(signed)));
    const spec = {
      payloadHash: { algorithm: 'sha256', value: sha256(STATEMENT).toString('hex') },
      signatures: [{ signature: sig, verifier: base64(leaf.toString('pem')) }],
    };
    const entries = times.map((time) => logEntry({ apiVersion: '0.0.1', kind, spec, time }, time));
    return {
      mediaType: 'application/vnd.dev.sigstore.bundle.v0.3+json',
      verificationMaterial: {
        certificate: { rawBytes: leaf.toString('base64') },
        tlogEntries: await Promise.all(entries),
      },
      dsseEnvelope: { payload: base64(STATEMENT), payloadType: TYPE, signatures: [{ sig }] },
    };
  }

  return { root, bundle };
}
