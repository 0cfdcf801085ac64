import { once } from '../../base/once';
import type { Store } from '../../lookup/cache/store';
import type { Github } from '../../services/github/client';
import { BuildError } from '../build-error';
import { githubTree } from './github-tree';
import type { SourceTree } from './tree';

/** The commits that one rebuild reads. A branch is resolved once, so it cannot move meanwhile. */
export interface Repositories {
  /** Null where the repository has no such branch, tag or commit. Empty: the default branch. */
  find(repository: string, revision: string): Promise<SourceTree | null>;
  open(repository: string, revision: string): Promise<SourceTree>;
  /** Whether the commit was reached by a branch or tag, which only the repository's owner sets. */
  isNamed(repository: string, commit: string): boolean;
  /** The reason why nothing was found at `revision`. */
  missing(repository: string, revision: string): Promise<BuildError>;
}

/** What `git check-ref-format` refuses. */
const NO_REF = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[/.]|\/\.|[/.]$/u;

export function createRepositories(github: Github, store: Store): Repositories {
  const trees = once<Promise<SourceTree | null>>();
  const named = new Set<string>();

  async function resolve(repository: string, revision: string): Promise<string | null> {
    if (/^[0-9a-f]{40}$/i.test(revision)) return revision.toLowerCase();
    if (/^[0-9a-f]{7,39}$/i.test(revision)) return github.commit(repository, revision);
    const commit = await byName(repository, revision);
    if (commit) named.add(`${repository.toLowerCase()}@${commit}`);
    return commit;
  }

  // Never `commits/NAME`, which also takes `pull/1/head` and other ways to name a fork's commit.
  async function byName(repository: string, name: string): Promise<string | null> {
    if (name === '' || name === 'HEAD') return github.commit(repository, 'HEAD');
    if (NO_REF.test(name)) return null;
    const whole = /^refs\/((?:tags|heads)\/.+)/.exec(name)?.[1];
    if (whole) return github.ref(repository, whole);
    const tagged = await github.ref(repository, `tags/${name}`);
    return tagged ?? github.ref(repository, `heads/${name}`);
  }

  const find: Repositories['find'] = (repository, revision) =>
    trees(`${repository.toLowerCase()}@${revision}`, async () => {
      const commit = await resolve(repository, revision);
      if (!commit) return null;
      const ref = commit === revision.toLowerCase() ? null : revision || 'HEAD';
      return githubTree(github, store, { repository, ref, commit });
    });

  async function missing(repository: string, revision: string): Promise<BuildError> {
    const detail = (await github.exists(repository))
      ? `${repository} has no branch, tag or commit "${revision.slice(0, 100)}".`
      : `GitHub has no repository ${repository}, or it is private.`;
    return new BuildError('not-found', detail);
  }

  return {
    find,
    missing,
    async open(repository, revision) {
      const tree = await find(repository, revision);
      if (!tree) throw await missing(repository, revision);
      return tree;
    },
    isNamed: (repository, commit) => named.has(`${repository.toLowerCase()}@${commit}`),
  };
}
