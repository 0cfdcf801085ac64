import trustedRoot from '../../../assets/sigstore/trusted_root.json';
import { parseTrust, type Trust } from './trust';

let pinned: Trust | undefined;

/** Sigstore's public root as it was when this release was made. */
export function pinnedTrust(): Trust {
  return (pinned ??= parseTrust(JSON.stringify(trustedRoot), 'public'));
}
