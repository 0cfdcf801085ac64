import { base64 } from '@scure/base';
import { Fault } from '../../base/errors';
import { once } from '../../base/once';
import type { Store } from '../../lookup/cache/store';
import { typedStore } from '../../lookup/cache/typed-store';
import type { Github, Tree } from '../../services/github/client';
import { BuildError } from '../build-error';
import { FRAMEWORK_FOLDER } from './framework';
import { repositoryUrl } from './github-url';
import { childPath, joinPath, splitPath } from './paths';
import type { Entry, SourceTree } from './tree';

export interface Revision {
  repository: string;
  ref: string | null;
  commit: string;
}

interface Listing {
  /** It has every folder below, too. */
  deep: boolean;
  entries: Entry[];
}

const KINDS: Record<string, Entry['kind']> = {
  '040000': 'folder',
  '100644': 'file',
  '100755': 'file',
  '120000': 'link',
};

/** A longer listing would push everything else out of the cache. */
const LONGEST_CACHED = 10_000;

/** One commit. A package costs one API call, and none once it is in the cache. */
export function githubTree(github: Github, store: Store, revision: Revision): SourceTree {
  const { repository, ref, commit } = revision;
  const listings = typedStore<Listing>(store, `github-1/tree/${repository.toLowerCase()}`);
  const blobs = typedStore<string>(store, 'github-1/blob');
  const folders = new Map<string, Entry[]>();
  const whole: string[] = [];
  const loading = once<Promise<void>>();

  async function fetchListing(folder: string): Promise<Listing | null> {
    let tree = await github.tree(repository, commit, folder, true).catch(unlessTooLarge);
    const deep = tree?.truncated === false;
    if (tree?.truncated) tree = await github.tree(repository, commit, folder, false);
    if (!tree) return null;
    if (tree.truncated) throw new BuildError('too-large', `GitHub cannot list all of ${folder}/.`);
    const entries = tree.tree.flatMap(({ path, mode, sha, size }) => {
      const kind = KINDS[mode];
      const plain = kind && path !== '' && joinPath('', path) === path;
      return plain ? [{ path: childPath(folder, path), kind, size, id: sha }] : [];
    });
    const listing = { deep, entries };
    if (entries.length <= LONGEST_CACHED) await listings.put(`${commit}:${folder}`, listing);
    return listing;
  }

  async function load(folder: string): Promise<void> {
    const listing = (await listings.get(`${commit}:${folder}`)) ?? (await fetchListing(folder));
    const found = new Map<string, Entry[]>([[folder, []]]);
    for (const entry of listing?.entries ?? []) {
      const parent = splitPath(entry.path).folder;
      const siblings = found.get(parent) ?? [];
      siblings.push(entry);
      found.set(parent, siblings);
    }
    for (const [path, entries] of found) folders.set(path, entries);
    if (listing?.deep ?? true) whole.push(folder);
  }

  const isListed = (folder: string): boolean => whole.some((top) => isWithin(folder, top));

  async function need(folder: string): Promise<void> {
    if (!isListed(folder)) await loading(folder, () => load(folder));
  }

  return {
    isListed,
    async entries(folder) {
      // The framework's packages come together, so one call lists them all.
      if (isWithin(folder, FRAMEWORK_FOLDER)) await need(FRAMEWORK_FOLDER);
      await need(folder);
      return folders.get(folder) ?? [];
    },
    async read({ path, id }) {
      const cached = await blobs.get(id);
      if (cached !== undefined) return base64.decode(cached);
      const bytes = await github.file(repository, commit, path, id);
      await blobs.put(id, base64.encode(bytes));
      return bytes;
    },
    place: (path) => ({ repository: repositoryUrl(repository), ref, commit, path }),
  };
}

function isWithin(path: string, folder: string): boolean {
  return folder === '' || `${path}/`.startsWith(`${folder}/`);
}

function unlessTooLarge(error: unknown): Tree {
  if (error instanceof Fault && error.reason === 'too-large') return { truncated: true, tree: [] };
  throw error;
}
