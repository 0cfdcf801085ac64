import { BuildError } from '../build-error';
import type { RepositoryChoice } from './choice';
import { parseGithubUrl, type GithubUrl } from './github-url';
import { joinPath } from './paths';
import type { Repositories } from './repositories';
import type { Located } from './tree';

/** Each slash in a branch's name costs two API calls to rule out. */
const MOST_REF_SEGMENTS = 4;

/** The commit and folder that a choice names. */
export async function locate(
  repositories: Repositories,
  { url, revision, path }: RepositoryChoice,
): Promise<Located> {
  const parsed = parseGithubUrl(url);
  if (!parsed) {
    throw new BuildError('unsupported', `${url.slice(0, 200)} is not a repository on github.com.`);
  }
  const found = revision
    ? { tree: await repositories.open(parsed.repository, revision), path: '' }
    : await followUrl(repositories, parsed);
  const written = path || found.path;
  const folder = joinPath('', written.replace(/(^|\/)Move\.toml$/, ''));
  if (folder === null) {
    throw new BuildError('manifest', `The path ${written} leads out of the repository.`);
  }
  const { tree } = found;
  if (!(await repositories.holds(tree, folder))) {
    throw await repositories.missing(parsed.repository, revision || (parsed.rest[0] ?? 'HEAD'));
  }
  return { tree, path: folder };
}

async function followUrl(
  repositories: Repositories,
  { repository, rest }: GithubUrl,
): Promise<Located> {
  const longest = Math.min(Math.max(rest.length, 1), MOST_REF_SEGMENTS);
  for (let length = 1; length <= longest; length++) {
    const tree = await repositories.find(repository, rest.slice(0, length).join('/'));
    if (tree) return { tree, path: rest.slice(length).join('/') };
  }
  throw await repositories.missing(repository, rest[0] ?? 'HEAD');
}

/** Whether it leaves the commit open. */
export function namesNoRevision({ url, revision }: RepositoryChoice): boolean {
  return revision === '' && parseGithubUrl(url)?.rest.length === 0;
}
