import { Fault } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { singleFlight } from '../../base/single-flight';
import { DEPLOYMENT_FILES } from '../../provenance/deployment-files';
import { packageFolders, type PackageFolder } from '../../provenance/package-folder';
import { Refusal } from '../../services/github/api';
import type { Github, Tree } from '../../services/github/client';
import type { Store } from '../cache/store';
import { typedStore } from '../cache/typed-store';

/** The Move packages of one commit, and the Git hashes of their deployment files by path. */
export interface CommitLayout {
  folders: PackageFolder[];
  hashes: [path: string, hash: string][];
}

/**
 * GitHub's answers about signing repositories, which are `owner/name`. Those about a commit are kept
 * for good, and the rest serve if they were given at or after `notBefore`. Null: no such thing.
 */
export interface RepositoryCache {
  id(repository: string, notBefore: number): Promise<string | null>;
  /** `folder` is listed alone where the repository is too large to list. */
  layout(repository: string, commit: string, folder: string): Promise<CommitLayout | null>;
  signedFile(
    repository: string,
    commit: string,
    path: string,
    hash: string,
  ): Promise<string | null>;
  currentFile(repository: string, path: string, notBefore: number): Promise<string | null>;
}

export function createRepositoryCache(
  github: Github,
  store: Store,
  scope: string,
): RepositoryCache {
  let limited: Refusal | null = null;

  function cached<Value>(kind: string) {
    const entries = typedStore<{ value: Value; at: number }>(store, `${scope}/github-${kind}`);
    const flights = singleFlight<Value>();
    return (key: string, notBefore: number, ask: () => Promise<Value>) =>
      flights(key, async () => {
        const old = await entries.get(key);
        if (old && old.at >= notBefore) return old.value;
        // GitHub bans clients that go on asking while they are limited.
        if (limited && (limited.retryAt ?? 0) > Date.now()) throw limited;
        const value = await ask().catch((error: unknown) => {
          if (error instanceof Refusal && error.kind === 'rate-limited') limited = error;
          throw error;
        });
        // A private repository can be made public, so "no such thing" is not for good.
        if (value !== null || notBefore > 0) await entries.put(key, { value, at: Date.now() });
        return value;
      });
  }

  const [ids, texts] = [cached<string | null>('id'), cached<string | null>('file')];
  const layouts = cached<CommitLayout | null>('layout');

  async function layout(repository: string, commit: string, folder: string) {
    const whole = await layouts(`${repository}/${commit}`, 0, async () =>
      layoutOf(await github.tree(repository, commit, '', true), ''),
    ).catch((error: unknown) => {
      if (error instanceof Fault && error.reason === 'too-large' && folder !== '') return undefined;
      throw error;
    });
    if (whole !== undefined) return whole;
    return layouts(`${repository}/${commit}/${folder}`, 0, async () =>
      layoutOf(await github.tree(repository, commit, folder, true), `${folder}/`),
    );
  }

  return {
    layout,
    id: (repository, notBefore) => ids(repository, notBefore, () => github.id(repository)),
    signedFile: (repository, commit, path, hash) =>
      texts(hash, 0, async () => textOf(await github.file(repository, commit, path, hash))),
    currentFile: (repository, path, notBefore) =>
      texts(`${repository}/${path}`, notBefore, async () =>
        textOf(await github.currentFile(repository, path)),
      ),
  };
}

function layoutOf(tree: Tree | null, prefix: string): CommitLayout | null {
  if (!tree) return null;
  if (tree.truncated) throw new Fault('too-large', 'The repository has too many files to list.');
  // Mode 100… is a plain file, and no link, folder or submodule.
  const files = tree.tree.filter(({ mode }) => mode.startsWith('100'));
  const hashes = files
    .filter(({ path }) => DEPLOYMENT_FILES.some((name) => `/${path}`.endsWith(`/${name}`)))
    .map(({ path, sha }): [string, string] => [prefix + path, sha]);
  return { folders: packageFolders(files.map(({ path }) => prefix + path)), hashes };
}

function textOf(bytes: Uint8Array | null): string | null {
  if (bytes && bytes.length > LIMITS.repositoryFileBytes) {
    throw new Fault(
      'too-large',
      `One of its files is over ${LIMITS.repositoryFileBytes / 1024} kB.`,
    );
  }
  return bytes && new TextDecoder().decode(bytes);
}
