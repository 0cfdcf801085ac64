import { parseEvidenceFile } from '../../src/explain/evidence';
import { pinnedTrust } from '../../src/provenance/sigstore/pinned-root';
import { parseTrust } from '../../src/provenance/sigstore/trust';
import { sharedJson, sharedPath, sharedText } from './shared';

/** The evidence files with known verdicts. `rootPath` is null for Sigstore's public root. */
export function knownCases() {
  return Object.entries(sharedJson('cases/expected.json')).map(([name, expected]) => ({
    name,
    verdict: expected.verdict,
    reason: expected.reason,
    path: sharedPath('cases', `${name}.evidence.json`),
    rootPath: expected.trustedRoot === 'public' ? null : sharedPath('cases', expected.trustedRoot),
  }));
}

export const caseEvidence = (name) =>
  parseEvidenceFile(sharedText('cases', `${name}.evidence.json`));

export const caseTrust = (isPublic = false) =>
  isPublic ? pinnedTrust() : parseTrust(sharedText('cases/trusted-root.json'), 'custom');

/** The JSON Lines file in the newest generation of keys. */
export function bundleFile(evidence) {
  const { metadata } = evidence.registry.package_info;
  let joined = '';
  for (let index = 0; `prov_jsonl_${index}` in metadata; index++)
    joined += metadata[`prov_jsonl_${index}`];
  return Buffer.from(joined, 'base64').toString().trim();
}

export function withBundleFile(evidence, file) {
  const changed = structuredClone(evidence);
  const { prov_tx } = changed.registry.package_info.metadata;
  const chunks = Buffer.from(file)
    .toString('base64')
    .match(/.{1,16380}/g) ?? [''];
  changed.registry.package_info.metadata = {
    prov_tx,
    ...Object.fromEntries(chunks.map((chunk, index) => [`prov_jsonl_${index}`, chunk])),
  };
  return changed;
}

/** A network named `samples`, with the root that the synthetic cases are signed under. */
export const casesNetwork = (network) => ({
  ...network,
  name: 'samples',
  rpcUrls: [],
  trustedRoot: sharedText('cases/trusted-root.json'),
});
