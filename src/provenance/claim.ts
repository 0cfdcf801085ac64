import { base58, hex } from '@scure/base';
import { isDigest } from '../sui/digests';
import type { Metadata, NameRecord } from './name-record';

/** What a publisher's metadata claims, read with one generation of keys. */
export interface Claim {
  /** `package`: in the PackageInfo, which only an UpgradeCap can create. `app`: beside the name. */
  level: 'package' | 'app';
  /** Base58. Null where the value is not a digest. */
  transaction: string | null;
  metadata: Metadata;
  bundlePrefix: string;
  parametersPrefix: string | null;
}

/** The newest generation of keys that is present wins, and generations are never mixed. */
export function readClaim(record: NameRecord): Claim | null {
  return packageClaim(record.package_info?.metadata ?? {}) ?? appClaim(record.metadata ?? {});
}

export function packageClaim(metadata: Metadata): Claim | null {
  const transaction = metadata.prov_tx || metadata.prov_tx_;
  if (!transaction) return null;
  return {
    level: 'package',
    transaction: readDigest(transaction),
    metadata,
    bundlePrefix: 'prov_jsonl_',
    parametersPrefix: 'prov_params_',
  };
}

function appClaim(metadata: Metadata): Claim | null {
  // `tx_digest` alone is too plain a key to be taken for a claim of provenance.
  const hasBundle = Object.keys(metadata).some((key) => /^provenance_\d+$/.test(key));
  if (!metadata.tx_digest || !hasBundle) return null;
  return {
    level: 'app',
    transaction: readDigest(metadata.tx_digest),
    metadata,
    bundlePrefix: 'provenance_',
    parametersPrefix: null,
  };
}

/** The publishing action writes Base58, and its specification says hex. */
function readDigest(value: string): string | null {
  const text = value.trim();
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(text)?.[1];
  if (digits) return base58.encode(hex.decode(digits.toLowerCase()));
  return isDigest(text) ? text : null;
}
