import * as v from 'valibot';
import pinned from '../../../assets/sigstore/pinned.json';
import tufRoot from '../../../assets/sigstore/root.json';
import trustedRoot from '../../../assets/sigstore/trusted_root.json';
import { Version } from '../../sui/schemas';
import { RootFile } from './metadata';

export const PublicRoot = v.object({
  /** The text of Sigstore's `trusted_root.json`, for `parseTrust`. */
  trustedRoot: v.string(),
  /** The text of the TUF root that vouched for it, from which the next update starts. */
  tufRoot: v.pipe(
    v.string(),
    v.check((text) => v.is(RootFile, text)),
  ),
  /** An update may lower none of these. Zero where unknown. */
  versions: v.object({ root: Version, timestamp: Version, snapshot: Version, targets: Version }),
  updatedAt: v.pipe(v.string(), v.isoTimestamp()),
});

/** All that one whole update gave. */
export type PublicRoot = v.InferOutput<typeof PublicRoot>;

export function pinnedRoot(): PublicRoot {
  return { trustedRoot: JSON.stringify(trustedRoot), tufRoot: JSON.stringify(tufRoot), ...pinned };
}

/** By the repository's own signed versions, since a computer's clock can be wrong. */
export function isNewer({ versions: a }: PublicRoot, { versions: b }: PublicRoot): boolean {
  return (a.root - b.root || a.timestamp - b.timestamp) > 0;
}
