import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { Fault, messageOf } from '../../base/errors';
import { parseTrust, type Trust } from '../../provenance/sigstore/trust';
import type { Http } from '../http';
import { RootFile, verifiedMetadata, type Download, type Metadata } from './metadata';
import { pinnedRoot, type PublicRoot } from './public-root';

export const SIGSTORE_REPOSITORY = 'https://tuf-repo-cdn.sigstore.dev';
const TARGET = 'trusted_root.json';

export interface UpdateOptions {
  /** The last good update. Without it, the pinned copy. */
  from?: PublicRoot;
  /** A mirror. It is held to the same keys. */
  repository?: string;
}

/** One whole TUF update. It stores nothing, and whatever goes wrong is a `Fault('stale-root')`. */
export async function fetchPublicRoot(
  http: Http,
  { from = pinnedRoot(), repository = SIGSTORE_REPOSITORY }: UpdateOptions = {},
): Promise<{ root: PublicRoot; trust: Trust }> {
  const download = downloader(http, repository);
  try {
    const { metadata, tufRoot } = await verifiedMetadata(from.tufRoot, download);
    const versions = checkedVersions(metadata, from);
    const trustedRoot = await downloadTarget(metadata, download);
    const root = { trustedRoot, tufRoot, versions, updatedAt: new Date().toISOString() };
    return { root, trust: parseTrust(trustedRoot, 'public') };
  } catch (error) {
    const message = `Sigstore's trusted root could not be refreshed. ${causeOf(error)}`;
    throw new Fault('stale-root', message, { cause: error });
  }
}

function downloader(http: Http, repository: string): Download {
  const service = "Sigstore's repository";
  return (path) =>
    http({
      service,
      url: `${repository.replace(/\/+$/, '')}/${path}`,
      read({ status, body }) {
        if (status === 200) return new Uint8Array(body);
        // Storage buckets answer 403 for a file that they do not have.
        if (status === 404 || status === 403) return null;
        throw new Fault('network', `${service} answered with HTTP ${status}.`);
      },
    });
}

/** New keys start a role's count afresh, so that a stolen key cannot lock it at a huge version. */
function checkedVersions(metadata: Metadata, from: PublicRoot): PublicRoot['versions'] {
  const before = v.parse(RootFile, from.tufRoot).signed.roles;
  const after = metadata.root.signed.roles;
  const rotated = (role: keyof typeof after): boolean =>
    before[role].keyids.some((id) => !after[role].keyids.includes(id));
  const online = rotated('timestamp') || rotated('snapshot');

  const versionOf = (role: keyof Metadata, afresh: boolean): number => {
    const { version, expires } = metadata[role].signed;
    if (!(Date.parse(expires) > Date.now())) throw new Error(expired(role));
    if (!afresh && version < from.versions[role]) {
      throw new Error(`Its ${role} went back from version ${from.versions[role]} to ${version}.`);
    }
    return version;
  };
  return {
    root: versionOf('root', false),
    timestamp: versionOf('timestamp', online),
    snapshot: versionOf('snapshot', online),
    targets: versionOf('targets', rotated('targets')),
  };
}

async function downloadTarget({ root, targets }: Metadata, download: Download): Promise<string> {
  const { length, hashes } = targets.signed.targets[TARGET];
  const name = root.signed.consistent_snapshot ? `${hashes.sha256}.${TARGET}` : TARGET;
  const bytes = await download(`targets/${name}`);
  if (!bytes) throw new Error(`The repository does not have ${TARGET}.`);
  if (bytes.length !== length || bytesToHex(sha256(bytes)) !== hashes.sha256) {
    throw new Error(`The ${TARGET} that it sent is not the signed one.`);
  }
  return new TextDecoder().decode(bytes);
}

function expired(role: string): string {
  return `Its ${role} has expired, or this computer's clock is wrong.`;
}

// The client calls every expiry an attack, though a wrong clock is likelier.
function causeOf(error: unknown): string {
  if (error instanceof SyntaxError || error instanceof TypeError || v.isValiError(error)) {
    return 'The repository sent something that is not its metadata.';
  }
  const message = messageOf(error).slice(0, 300);
  const role = /^Freeze attack on the (\w+)/.exec(message)?.[1];
  return role ? expired(role) : message;
}
