import { TUFClient, type FileBackend } from '@freedomofpress/tuf-browser';
import * as v from 'valibot';
import { Version } from '../../sui/schemas';

/** Gives null for a file that the repository does not have. */
export type Download = (path: string) => Promise<Uint8Array<ArrayBuffer> | null>;

const common = { version: Version, expires: v.string() };
const Role = v.object({ keyids: v.array(v.string()) });
const Target = v.object({
  length: Version,
  hashes: v.object({ sha256: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)) }),
});

const signed = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(v.string(), v.parseJson(), v.object({ signed: v.object({ ...common, ...entries }) }));

export const RootFile = signed({
  consistent_snapshot: v.optional(v.boolean(), false),
  roles: v.object({ timestamp: Role, snapshot: Role, targets: Role }),
});

const Files = v.object({
  root: RootFile,
  timestamp: signed({}),
  snapshot: signed({}),
  targets: signed({ targets: v.object({ 'trusted_root.json': Target }) }),
});

export type Metadata = v.InferOutput<typeof Files>;

/**
 * Follows the chain of roots from `tufRoot`, then verifies the timestamp, snapshot and targets.
 * The client starts with an empty cache each time: with a full one it skips the expiry check of an
 * unchanged timestamp, and never recovers from an update that broke off halfway.
 */
export async function verifiedMetadata(
  tufRoot: string,
  download: Download,
): Promise<{ metadata: Metadata; tufRoot: string }> {
  const files = { root: tufRoot };
  const keep = async (key: string, text: string): Promise<void> => {
    Object.assign(files, { [key.replace(/^.*\/|\.json$/g, '')]: text });
  };
  const backend: FileBackend = {
    read: async () => undefined,
    write: (key, file) => keep(key, JSON.stringify(file)),
    writeRaw: (key, bytes) => keep(key, new TextDecoder().decode(bytes)),
    delete: async () => {},
  };
  const client = new TUFClient('', tufRoot, 'tuf', undefined, { backend });

  // The client has no setting for how it downloads. Its own way has no limit of size or time, and
  // takes any failure, a 500 too, to mean that there is no newer root.
  let outage: unknown;
  async function fetchMetafileBase(role: string, version: number): Promise<Response> {
    const path = version === -1 ? `${role}.json` : `${version}.${role}.json`;
    const bytes = await download(path).catch((error: unknown) => {
      outage = error;
      throw new Error('outage');
    });
    // These words, and only these, end the client's search for a newer root.
    if (!bytes) throw new Error(`Failed to fetch ${path}: the repository does not have it.`);
    return new Response(bytes);
  }
  Object.assign(client, { fetchMetafileBase });

  await client.updateTUF().catch((error: unknown) => Promise.reject(outage ?? error));
  return { metadata: v.parse(Files, files), tufRoot: files.root };
}
