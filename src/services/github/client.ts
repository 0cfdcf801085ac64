import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { Fault } from '../../base/errors';
import type { Http, Reply } from '../http';
import { expectJson, expectShape } from '../json-reply';
import { createApi, SERVICE, throwIfRefused } from './api';
import { createRawFiles, RAW } from './raw-files';

/** A tag can point at a tag. */
const LONGEST_TAG_CHAIN = 4;

const Sha = v.pipe(v.string(), v.regex(/^[0-9a-f]{40}$/, 'expected a Git hash'));
const Pointer = v.object({ object: v.object({ type: v.string(), sha: Sha }) });
const Identified = v.object({ id: v.pipe(v.number(), v.safeInteger()) });
const Tips = v.array(v.object({ name: v.string(), commit: v.object({ sha: Sha }) }));
const Comparison = v.object({ merge_base_commit: v.object({ sha: Sha }) });
const Refs = v.array(v.object({ ref: v.string() }));
const Commits = v.array(
  v.object({ sha: Sha, commit: v.object({ committer: v.object({ date: v.string() }) }) }),
);
const Tree = v.object({
  truncated: v.boolean(),
  tree: v.array(
    v.object({ path: v.string(), mode: v.string(), sha: Sha, size: v.optional(v.number(), 0) }),
  ),
});

export type Tree = v.InferOutput<typeof Tree>;

/** Times are ISO 8601. */
export interface HistoryQuery {
  /** Only the commits that changed this file. */
  path?: string;
  since?: string;
  until?: string;
  perPage: number;
  page?: number;
}

/** A repository is `owner/name`. Null means that GitHub has no such thing. */
export interface Github {
  exists(repository: string): Promise<boolean>;
  /** GitHub's number for it, which a rename does not change. An old name leads to it too. */
  id(repository: string): Promise<string | null>;
  /** A file at the tip of the default branch. */
  currentFile(repository: string, path: string): Promise<Uint8Array | null>;
  /** A file of a public repository at a commit, with no API call. */
  fileAt(repository: string, commit: string, path: string): Promise<Uint8Array | null>;
  /** A commit and those before it, newest first. */
  history(
    repository: string,
    commit: string,
    query: HistoryQuery,
  ): Promise<{ commit: string; time: string }[]>;
  tagsStartingWith(repository: string, prefix: string): Promise<string[]>;
  /** The commit of exactly this `tags/NAME` or `heads/NAME` of the repository itself. */
  ref(repository: string, ref: string): Promise<string | null>;
  /** The commit of `HEAD` or of a short hash. A hash can be a fork's. */
  commit(repository: string, revision: string): Promise<string | null>;
  tree(repository: string, commit: string, folder: string, deep: boolean): Promise<Tree | null>;
  /** The bytes of a file, which are checked against its Git hash. */
  file(repository: string, commit: string, path: string, hash: string): Promise<Uint8Array>;
  /** The last commit in the history of both `base` and `commit`. */
  mergeBase(repository: string, base: string, commit: string): Promise<string | null>;
  /** The first hundred. */
  tips(repository: string, kind: 'tags' | 'branches'): Promise<{ name: string; commit: string }[]>;
}

export function createGithub(http: Http, token: string | null): Github {
  const api = createApi(http, token);
  const raw = createRawFiles(http);
  const json = <Value>(path: string, schema: v.GenericSchema<unknown, Value>) =>
    api(`repos/${path}`, (reply) => expectJson(SERVICE, schema, reply));

  const fileAt: Github['fileAt'] = (repository, revision, path) =>
    http({
      service: SERVICE,
      url: `${RAW}/${repository}/${revision}/${encodePath(path)}`,
      read(reply) {
        throwIfRefused(reply);
        if (reply.status === 200) return reply.body;
        if (reply.status === 404) return null;
        throw new Fault('network', `${SERVICE} answered with HTTP ${reply.status}.`);
      },
    });

  return {
    exists: async (repository) => (await json(repository, v.object({}))) !== null,

    id: async (repository) => (await json(repository, Identified))?.id.toString() ?? null,

    currentFile: (repository, path) => fileAt(repository, 'HEAD', path),

    fileAt,

    async history(repository, commit, { perPage, page = 1, ...filters }) {
      const paging = { per_page: `${perPage}`, page: `${page}` };
      const query = new URLSearchParams({ sha: commit, ...filters, ...paging });
      const found = (await json(`${repository}/commits?${query}`, Commits)) ?? [];
      return found.map(({ sha, commit: { committer } }) => ({ commit: sha, time: committer.date }));
    },

    async tagsStartingWith(repository, prefix) {
      const refs = await json(`${repository}/git/matching-refs/tags/${encodePath(prefix)}`, Refs);
      return (refs ?? []).map(({ ref }) => ref.replace(/^refs\/tags\//, ''));
    },

    async ref(repository, ref) {
      let pointer = await json(`${repository}/git/ref/${encodePath(ref)}`, Pointer);
      for (let hops = 0; pointer?.object.type === 'tag' && hops < LONGEST_TAG_CHAIN; hops++) {
        pointer = await json(`${repository}/git/tags/${pointer.object.sha}`, Pointer);
      }
      return pointer?.object.type === 'commit' ? pointer.object.sha : null;
    },

    commit: (repository, revision) =>
      api(
        `repos/${repository}/commits/${encodePath(revision)}`,
        (reply) => expectShape(SERVICE, Sha, new TextDecoder().decode(reply.body).trim()),
        'application/vnd.github.sha',
      ),

    tree(repository, commit, folder, deep) {
      const name =
        folder === '' ? commit : `${commit}:${encodeURIComponent(folder.toWellFormed())}`;
      return json(`${repository}/git/trees/${name}${deep ? '?recursive=1' : ''}`, Tree);
    },

    async file(repository, commit, path, hash) {
      const read = ({ status, body }: Reply): Uint8Array => {
        if (status === 200 && blobHash(body) === hash) return body;
        throw new Fault('network', `${SERVICE} did not send the contents of ${path}.`);
      };
      const open = await raw(`${repository}/${commit}/${encodePath(path)}`, read);
      const blob = `repos/${repository}/git/blobs/${hash}`;
      const bytes = open ?? (await api(blob, read, 'application/vnd.github.raw+json'));
      if (!bytes) throw new Fault('network', `${SERVICE} lists ${path} but does not serve it.`);
      return bytes;
    },

    async mergeBase(repository, base, commit) {
      const path = `${repository}/compare/${encodePath(base)}...${commit}?per_page=1`;
      return (await json(path, Comparison))?.merge_base_commit.sha ?? null;
    },

    async tips(repository, kind) {
      const tips = (await json(`${repository}/${kind}?per_page=100`, Tips)) ?? [];
      return tips.map(({ name, commit }) => ({ name, commit: commit.sha }));
    },
  };
}

export function blobHash(bytes: Uint8Array): string {
  const header = utf8ToBytes(`blob ${bytes.length}\0`);
  return bytesToHex(sha1.create().update(header).update(bytes).digest());
}

/** A URL would read `..` as a step up, into another repository. */
function encodePath(path: string): string {
  const segments = path.toWellFormed().split('/');
  if (segments.some((segment) => /^\.{0,2}$/.test(segment))) {
    throw new Fault('inconsistent-data', `${path} is not a name that Git allows.`);
  }
  return segments.map(encodeURIComponent).join('/');
}
