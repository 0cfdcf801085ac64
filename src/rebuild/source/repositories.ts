import { once } from '../../base/once';
import type { Store } from '../../lookup/cache/store';
import type { Github } from '../../services/github/client';
import { BuildError } from '../build-error';
import { githubTree } from './github-tree';
import { parseGithubUrl } from './github-url';
import type { Resolved, Revisions } from './revisions';
import type { SourceTree } from './tree';

/** The commits that one rebuild reads. */
export interface Repositories {
  /** Null where the repository has no such branch, tag or commit. Empty: the default branch. */
  find(repository: string, revision: string): Promise<SourceTree | null>;
  /** The same, with a branch as it was at that time. */
  findAt(repository: string, revision: string, time: string): Promise<SourceTree | null>;
  open(repository: string, revision: string): Promise<SourceTree>;
  /** A commit that was found in the history of the default branch. */
  fromHistory(repository: string, commit: string): SourceTree;
  /** False if the commit is gone. A full hash is not looked up until a folder of it is listed. */
  holds(tree: SourceTree, folder: string): Promise<boolean>;
  /** Whether the commit was reached by a branch or tag, which only the repository's owner sets. */
  isNamed(repository: string, commit: string): boolean;
  /** Whether it was reached by a branch, which may have been elsewhere when the package was built. */
  isMoving(tree: SourceTree): boolean;
  /** The reason why nothing was found at `revision`. */
  missing(repository: string, revision: string): Promise<BuildError>;
}

export function createRepositories(
  github: Github,
  store: Store,
  revisions: Revisions,
): Repositories {
  const trees = once<SourceTree>();
  const named = new Set<string>();
  const moving = new Set<SourceTree>();
  const keyOf = (repository: string, commit: string) => `${repository.toLowerCase()}@${commit}`;

  function treeOf(repository: string, revision: string, { commit, by }: Resolved): SourceTree {
    const ref = commit === revision.toLowerCase() ? null : revision || 'HEAD';
    const key = keyOf(repository, commit);
    const tree = trees(`${key} ${ref}`, () =>
      githubTree(github, store, { repository, ref, commit }),
    );
    if (by !== 'hash') named.add(key);
    if (by === 'branch') moving.add(tree);
    return tree;
  }

  const find: Repositories['find'] = async (repository, revision) => {
    const resolved = await revisions.resolve(repository, revision);
    return resolved && treeOf(repository, revision, resolved);
  };

  async function missing(repository: string, revision: string): Promise<BuildError> {
    const detail = (await github.exists(repository))
      ? `${repository} has no branch, tag or commit "${revision.slice(0, 100)}".`
      : `GitHub has no repository ${repository}, or it is private.`;
    return new BuildError('not-found', detail);
  }

  return {
    find,
    missing,
    async findAt(repository, revision, time) {
      const resolved = await revisions.resolveAt(repository, revision, time);
      return resolved && treeOf(repository, revision, resolved);
    },
    async open(repository, revision) {
      const tree = await find(repository, revision);
      if (!tree) throw await missing(repository, revision);
      return tree;
    },
    fromHistory(repository, commit) {
      named.add(keyOf(repository, commit));
      return treeOf(repository, commit, { commit, by: 'hash' });
    },
    async holds(tree, folder) {
      if ((await tree.entries(folder)).length > 0) return true;
      const { repository, commit } = tree.place('');
      const name = parseGithubUrl(repository ?? '')?.repository;
      return !name || !commit || (await github.commit(name, commit)) !== null;
    },
    isNamed: (repository, commit) => named.has(keyOf(repository, commit)),
    isMoving: (tree) => moving.has(tree),
  };
}
