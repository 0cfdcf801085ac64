import './buffer-global';
// The package's index imports `crypto`, which in a bundle leads back here.
import { ASN1Obj } from '@sigstore/core/dist/asn1/index.js';

export type Curve = 'P-256' | 'P-384' | 'P-521';

interface RsaNumbers {
  modulus: Uint8Array;
  exponent: Uint8Array;
}

/** What a key of the RSASSA-PSS kind may demand of its signatures. */
export interface PssDemands {
  hash: string;
  maskHash: string;
  saltLength: number;
}

/** `type` is named as Node names it. `der` identifies the key. */
export type PublicKey = { der: Uint8Array } & (
  | { type: 'ec'; curve: Curve; point: Uint8Array }
  | { type: 'ed25519'; point: Uint8Array }
  | ({ type: 'rsa' } & RsaNumbers)
  | ({ type: 'rsa-pss'; demands: PssDemands | null } & RsaNumbers)
  | { type: 'unknown' }
);

const OID = {
  ec: '1.2.840.10045.2.1',
  ed25519: '1.3.101.112',
  rsa: '1.2.840.113549.1.1.1',
  rsaPss: '1.2.840.113549.1.1.10',
};

const CURVES: Record<string, Curve> = {
  '1.2.840.10045.3.1.7': 'P-256',
  '1.3.132.0.34': 'P-384',
  '1.3.132.0.35': 'P-521',
};

const HASHES: Record<string, string> = {
  '2.16.840.1.101.3.4.2.1': 'sha256',
  '2.16.840.1.101.3.4.2.2': 'sha384',
  '2.16.840.1.101.3.4.2.3': 'sha512',
};

/** Reads a SubjectPublicKeyInfo. A new algorithm is no error: a root may list one for other logs. */
export function readSpki(der: Uint8Array): PublicKey {
  const [algorithm, bits, ...extra] = parse(der).subs;
  const [oid, parameters] = algorithm?.subs ?? [];
  if (!oid || !bits?.tag.isBitString() || bits.value[0] !== 0 || extra.length > 0) {
    throw new Error('not a public key');
  }
  const content = bits.value.subarray(1);
  switch (oid.toOID()) {
    case OID.ec: {
      const curve = parameters?.tag.isOID() ? CURVES[parameters.toOID()] : undefined;
      return curve ? { der, type: 'ec', curve, point: content } : { der, type: 'unknown' };
    }
    case OID.ed25519:
      return { der, type: 'ed25519', point: content };
    case OID.rsa:
      return { der, type: 'rsa', ...rsaNumbers(content) };
    case OID.rsaPss: {
      const demands = parameters ? pssDemands(parameters) : null;
      return { der, type: 'rsa-pss', demands, ...rsaNumbers(content) };
    }
    default:
      return { der, type: 'unknown' };
  }
}

/** sigstore-js says PKCS#1 of some RSA keys that roots hold as SubjectPublicKeyInfo. */
export function readPkcs1(der: Uint8Array): PublicKey {
  if (!parse(der).subs[0]?.tag.isInteger()) return readSpki(der);
  return { der, type: 'rsa', ...rsaNumbers(der) };
}

function parse(der: Uint8Array): ASN1Obj {
  return ASN1Obj.parseBuffer(Buffer.from(der));
}

function rsaNumbers(der: Uint8Array): RsaNumbers {
  const [modulus, exponent, ...extra] = parse(der).subs;
  if (!modulus?.tag.isInteger() || !exponent?.tag.isInteger() || extra.length > 0) {
    throw new Error('not an RSA public key');
  }
  const unsigned = ({ value }: ASN1Obj) => value.subarray(value[0] === 0 ? 1 : 0);
  return { modulus: unsigned(modulus), exponent: unsigned(exponent) };
}

// RFC 4055, section 3.1. What is left out defaults to SHA-1 and 20 bytes.
function pssDemands(parameters: ASN1Obj): PssDemands {
  const field = (tag: number) => parameters.subs.find((s) => s.tag.isContextSpecific(tag))?.subs[0];
  const hashOf = (algorithm?: ASN1Obj) => HASHES[algorithm?.subs[0]?.toOID() ?? ''] ?? 'other';
  return {
    hash: hashOf(field(0)),
    maskHash: hashOf(field(1)?.subs[1]),
    saltLength: Number(field(2)?.toInteger() ?? 20),
  };
}
