import { pinnedRoot } from '../../../src/services/tuf/public-root';

/** Sigstore's real trusted root with its first log renamed, so that each edition differs. */
export function edition(name) {
  const root = JSON.parse(pinnedRoot().trustedRoot);
  root.tlogs[0].baseUrl = `https://${name}.test`;
  return JSON.stringify(root);
}
