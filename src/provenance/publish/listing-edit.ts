import { base64, utf8 } from '@scure/base';
import type { Metadata } from '../name-record';

/** A plain argument must be under 16,384 bytes, its length included. */
const CHUNK_CHARS = 16_380;

/** Parameter names describe the release that they came with, and may not fit another. */
const OF_A_RELEASE = /^prov_(?:tx_?|jsonl_\d+|params_\d+)$/;
const PARAMETERS = /^prov_params_\d+$/;

export interface GitInfo {
  repository: string;
  path: string;
  tag: string;
}

/** The registry's Move code aborts on setting a key that exists, or unsetting one that does not. */
export interface MetadataEdit {
  unset: string[];
  set: [key: string, value: string][];
}

export interface Release {
  name: string;
  transaction: string;
  /** One line of JSON. */
  bundle: string;
}

/** A PackageInfo's metadata with this release's provenance in place of any other's. */
export function metadataWith(old: Metadata, { name, transaction, bundle }: Release): Metadata {
  const isSameRelease = (old.prov_tx ?? old.prov_tx_) === transaction;
  const kept = Object.entries(old).filter(
    ([key]) => !OF_A_RELEASE.test(key) || (isSameRelease && PARAMETERS.test(key)),
  );
  const text = base64.encode(utf8.decode(`${bundle}\n`));
  const chunks = Array.from({ length: Math.ceil(text.length / CHUNK_CHARS) }, (_, at) => [
    `prov_jsonl_${at}`,
    text.slice(at * CHUNK_CHARS, (at + 1) * CHUNK_CHARS),
  ]);
  return { ...Object.fromEntries([...kept, ...chunks]), prov_tx: transaction, default: name };
}

export function metadataEdit(old: Metadata, wanted: Metadata): MetadataEdit {
  return {
    unset: Object.keys(old).filter((key) => old[key] !== wanted[key]),
    set: Object.entries(wanted).filter(([key, value]) => old[key] !== value),
  };
}
