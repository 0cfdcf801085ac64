import { BuildError } from '../build-error';
import { parseGithubUrl } from '../source/github-url';
import { isAbsolute, joinPath } from '../source/paths';
import type { Repositories } from '../source/repositories';
import type { Located } from '../source/tree';
import type { GitSource } from './manifest';
import { whereIs } from './package';

export function openLocal(parent: Located, local: string, name: string): Located {
  const path = isAbsolute(local) ? null : joinPath(parent.path, local);
  if (path !== null) return { tree: parent.tree, path };
  const top = parent.tree.place('');
  throw new BuildError(
    'manifest',
    `The dependency ${name} of ${whereIs(parent)} is not a relative path within ${top.repository ? 'the repository' : top.path}.`,
  );
}

/** With a `time`, a branch is taken as it was then. */
export async function openGit(
  repositories: Repositories,
  { git, rev, subdir }: GitSource,
  name: string,
  time: string | null,
): Promise<Located> {
  const repository = parseGithubUrl(git)?.repository;
  const path = joinPath('', subdir);
  if (!repository) {
    throw new BuildError('unsupported', `The dependency ${name} is not on github.com: ${git}`);
  }
  if (path === null) {
    throw new BuildError('manifest', `The path ${subdir} leads out of ${repository}.`);
  }
  const earlier = time ? await repositories.findAt(repository, rev, time) : null;
  const tree = earlier ?? (await repositories.find(repository, rev));
  if (tree && (await repositories.holds(tree, path))) return { tree, path };
  const { message } = await repositories.missing(repository, rev);
  throw new BuildError('not-found', `The source of the dependency ${name} is gone. ${message}`);
}
