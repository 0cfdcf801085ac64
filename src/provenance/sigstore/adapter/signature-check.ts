import { DER } from '@noble/curves/abstract/der.js';
import { ed25519 } from '@noble/curves/ed25519.js';
import { bitLen, bytesToNumberBE, concatBytes, numberToBytesBE } from '@noble/curves/utils.js';
import { base64urlnopad } from '@scure/base';
import type { Curve, PublicKey } from './public-key';

export interface SignatureCheck {
  key: PublicKey;
  data: Uint8Array;
  signature: Uint8Array;
  /** As Node names it. Null leaves it to the key. */
  hash: string | null;
  /** Asks for PSS padding under a plain RSA key. */
  pss?: boolean;
}

export type Outcome = 'holds' | 'fails' | 'unsupported';

type KeyOf<Type> = Extract<PublicKey, { type: Type }>;
type Hash = { name: string; bytes: number };

const HASHES = new Map<string, Hash>([
  ['sha256', { name: 'SHA-256', bytes: 32 }],
  ['sha384', { name: 'SHA-384', bytes: 48 }],
  ['sha512', { name: 'SHA-512', bytes: 64 }],
]);

const SCALAR_BYTES: Record<Curve, number> = { 'P-256': 32, 'P-384': 48, 'P-521': 66 };

/** Never rejects. A key or signature that does not decode fails; a lack of ours is `unsupported`. */
export async function runCheck(check: SignatureCheck): Promise<Outcome> {
  try {
    const holds = await verify(check);
    return holds === null ? 'unsupported' : holds ? 'holds' : 'fails';
  } catch (error) {
    return error instanceof DOMException && error.name !== 'DataError' ? 'unsupported' : 'fails';
  }
}

function verify(check: SignatureCheck): Promise<boolean> | boolean | null {
  const { key, data, signature } = check;
  if (key.type === 'unknown') return null;
  if (key.type === 'ed25519') {
    // WebCrypto's Ed25519 is missing from older browsers and warns on Node 20.
    return check.hash === null && ed25519.verify(signature, data, key.point, { zip215: false });
  }
  const demands = key.type === 'rsa-pss' ? key.demands : null;
  const hashName = check.hash ?? demands?.hash ?? 'sha256';
  const hash = HASHES.get(hashName);
  if (!hash || (demands && demands.maskHash !== demands.hash)) return null;
  if (demands && demands.hash !== hashName) return false;
  if (key.type === 'ec') return verifyEcdsa(key, hash, check);
  if (key.type === 'rsa' && !check.pss) return verifyRsa(key, hash, check);
  return verifyRsa(key, hash, check, demands ? [demands.saltLength] : usualSalts(key, hash));
}

function verifyEcdsa(key: KeyOf<'ec'>, hash: Hash, check: SignatureCheck): Promise<boolean> {
  const size = SCALAR_BYTES[key.curve];
  const { r, s } = DER.toSig(check.signature);
  const signature = concatBytes(numberToBytesBE(r, size), numberToBytesBE(s, size));
  const algorithm = { name: 'ECDSA', namedCurve: key.curve, hash: hash.name };
  const load = () => crypto.subtle.importKey('raw', own(key.point), algorithm, false, ['verify']);
  return withKey(key, algorithm.name, load, (imported) =>
    crypto.subtle.verify(algorithm, imported, own(signature), own(check.data)),
  );
}

/** With `salts` the padding is PSS, and any of those salt lengths will do. */
function verifyRsa(
  key: KeyOf<'rsa' | 'rsa-pss'>,
  hash: Hash,
  { signature, data }: SignatureCheck,
  salts?: number[],
): Promise<boolean> {
  const name = salts ? 'RSA-PSS' : 'RSASSA-PKCS1-v1_5';
  const load = () => {
    const [n, e] = [key.modulus, key.exponent].map((number) => base64urlnopad.encode(number));
    const algorithm = { name, hash: hash.name };
    return crypto.subtle.importKey('jwk', { kty: 'RSA', n, e }, algorithm, false, ['verify']);
  };
  return withKey(key, `${name} ${hash.name}`, load, async (imported) => {
    const tries = (salts ?? [undefined]).map((saltLength) =>
      crypto.subtle.verify({ name, saltLength }, imported, own(signature), own(data)),
    );
    return (await Promise.all(tries)).includes(true);
  });
}

// WebCrypto cannot find the salt's length by itself. Signers use the hash's length or all the room.
function usualSalts(key: KeyOf<'rsa' | 'rsa-pss'>, hash: Hash): number[] {
  const room = Math.ceil((bitLen(bytesToNumberBE(key.modulus)) - 1) / 8) - hash.bytes - 2;
  return [Math.min(hash.bytes, room), room];
}

const importedKeys = new WeakMap<PublicKey, Map<string, CryptoKey>>();

/** With a key imported before, `use` starts at once, so the browser works while we go on. */
async function withKey(
  key: PublicKey,
  scheme: string,
  load: () => Promise<CryptoKey>,
  use: (imported: CryptoKey) => Promise<boolean>,
): Promise<boolean> {
  const schemes = importedKeys.get(key) ?? new Map<string, CryptoKey>();
  importedKeys.set(key, schemes);
  const imported = schemes.get(scheme) ?? (await load());
  schemes.set(scheme, imported);
  return use(imported);
}

// WebCrypto takes no view of memory that may be shared.
function own(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(bytes);
}
