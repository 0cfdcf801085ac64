import 'reflect-metadata';
import * as x509 from '@peculiar/x509';
import { initializeCA } from '@sigstore/mock/dist/fulcio/ca.js';
import { initializeCTLog } from '@sigstore/mock/dist/fulcio/ctlog.js';
import { initializeTLog } from '@sigstore/mock/dist/rekor/tlog.js';
import { createHash, generateKeyPairSync, KeyObject, sign, X509Certificate } from 'node:crypto';

const SINCE = '2020-01-01T00:00:00Z';
const REKOR = 'https://rekor.localnet.test';
const PAYLOAD_TYPE = 'application/vnd.in-toto+json';

export interface Identity {
  signer: string;
  /** Values by the last number of the OID `1.3.6.1.4.1.57264.1.N`. */
  extensions: Record<number, string>;
}

export type Authority = Awaited<ReturnType<typeof createAuthority>>;

const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
const spki = ({ publicKey }) => publicKey.export({ format: 'der', type: 'spki' });
const sha256 = (data) => createHash('sha256').update(data).digest();
const hashOf = (data) => ({ algorithm: 'sha256', value: sha256(data).toString('hex') });
const hexToBase64 = (hex: string) => Buffer.from(hex, 'hex').toString('base64');

/** A Sigstore of its own (certificate authority, CT log and Rekor) with fresh keys. */
export async function createAuthority() {
  const { keys, certificate } = await createRoot();
  const [ctKeys, rekorKeys] = [newKeys(), newKeys()];
  const trustedRoot = JSON.stringify({
    mediaType: 'application/vnd.dev.sigstore.trustedroot+json;version=0.1',
    tlogs: [describeLog(REKOR, rekorKeys)],
    ctlogs: [describeLog('https://ct.localnet.test', ctKeys)],
    timestampAuthorities: [],
    certificateAuthorities: [
      {
        subject: { organization: 'sigstore.mock', commonName: 'sigstore' },
        uri: 'https://fulcio.localnet.test',
        certChain: { certificates: [{ rawBytes: certificate }] },
        validFor: { start: SINCE },
      },
    ],
  });
  const clock = new Date();
  const ca = await initializeCA(keys, await initializeCTLog(ctKeys, clock), clock);
  const rekor = await initializeTLog(REKOR, rekorKeys, clock);

  async function signAt(time: Date, statement: object, identity: Identity) {
    clock.setTime(time.getTime());
    const signer = newKeys();
    const leaf = await ca.issueCertificate({
      publicKey: spki(signer),
      subjectAltName: identity.signer,
      extensions: Object.entries(identity.extensions).map(([n, value]) => ({
        oid: `1.3.6.1.4.1.57264.1.${n}`,
        value,
        legacy: Number(n) <= 6,
      })),
    });
    const envelope = signEnvelope(statement, signer.privateKey);
    const [entry] = Object.values(await rekor.log(rekorEntry(envelope, leaf)));
    return {
      mediaType: 'application/vnd.dev.sigstore.bundle.v0.3+json',
      verificationMaterial: {
        certificate: { rawBytes: leaf.toString('base64') },
        tlogEntries: [bundledEntry(entry)],
      },
      dsseEnvelope: envelope,
    };
  }

  // The services share one clock, so signatures are made one after another.
  let last: Promise<unknown> = Promise.resolve();
  return {
    trustedRoot,
    sign(statement: object, identity: Identity, time = new Date()) {
      const bundle = last.then(() => signAt(time, statement, identity));
      last = bundle.catch(() => {});
      return bundle;
    },
  };
}

// The mock's own root is valid from now on, but the samples are signed in the past.
async function createRoot() {
  const pair = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, true, [
    'sign',
    'verify',
  ]);
  const root = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'CN=sigstore,O=sigstore.mock',
    notBefore: new Date(SINCE),
    notAfter: new Date('2049-01-01'),
    signingAlgorithm: { name: 'ECDSA', hash: 'SHA-256' },
    keys: pair,
    extensions: [
      new x509.BasicConstraintsExtension(true, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
      await x509.SubjectKeyIdentifierExtension.create(pair.publicKey),
    ],
  });
  return {
    keys: {
      publicKey: KeyObject.from(pair.publicKey),
      privateKey: KeyObject.from(pair.privateKey),
    },
    certificate: root.toString('base64'),
  };
}

function describeLog(baseUrl: string, keys) {
  return {
    baseUrl,
    hashAlgorithm: 'SHA2_256',
    publicKey: {
      rawBytes: spki(keys).toString('base64'),
      keyDetails: 'PKIX_ECDSA_P256_SHA_256',
      validFor: { start: SINCE },
    },
    logId: { keyId: sha256(spki(keys)).toString('base64') },
  };
}

function signEnvelope(statement: object, key: KeyObject) {
  const payload = Buffer.from(JSON.stringify(statement));
  const header = `DSSEv1 ${PAYLOAD_TYPE.length} ${PAYLOAD_TYPE} ${payload.length} `;
  const sig = sign('sha256', Buffer.concat([Buffer.from(header), payload]), key).toString('base64');
  return { payload: payload.toString('base64'), payloadType: PAYLOAD_TYPE, signatures: [{ sig }] };
}

function rekorEntry(envelope, leaf: Buffer) {
  const verifier = btoa(new X509Certificate(leaf).toString());
  return {
    apiVersion: '0.0.1',
    kind: 'dsse',
    spec: {
      envelopeHash: hashOf(JSON.stringify(envelope)),
      payloadHash: hashOf(Buffer.from(envelope.payload, 'base64')),
      signatures: [{ signature: envelope.signatures[0].sig, verifier }],
    },
  };
}

function bundledEntry({ logIndex, logID, integratedTime, body, verification }) {
  const proof = verification.inclusionProof;
  return {
    logIndex: String(logIndex),
    logId: { keyId: hexToBase64(logID) },
    kindVersion: { kind: 'dsse', version: '0.0.1' },
    integratedTime: String(integratedTime),
    inclusionPromise: { signedEntryTimestamp: verification.signedEntryTimestamp },
    inclusionProof: {
      logIndex: String(proof.logIndex),
      treeSize: String(proof.treeSize),
      rootHash: hexToBase64(proof.rootHash),
      hashes: [],
      checkpoint: { envelope: proof.checkpoint },
    },
    canonicalizedBody: body,
  };
}
