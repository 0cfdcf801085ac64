import { BuildError } from '../build-error';
import type { RepositoryChoice } from './choice';
import { parseGithubUrl, type GithubUrl } from './github-url';
import { joinPath, splitPath } from './paths';
import type { Repositories } from './repositories';
import { placeText, type Entry, type Located, type SourceTree } from './tree';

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
  // A full hash has not been looked up yet, so it may be the commit that is missing.
  if ((await tree.entries(folder)).length === 0 && (await tree.entries('')).length === 0) {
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

/**
 * An attestation names no folder, and the registry often names none. Where the top of the tree is
 * no package, this takes the one whose files are named most like the modules on chain.
 */
export async function findPackage(located: Located, modules: string[]): Promise<Located> {
  const { tree, path } = located;
  if ((await tree.entries(path)).some(isManifest)) return located;
  const where = placeText(tree.place(path));
  const candidates = path === '' ? await packagesIn(tree) : [];
  if (candidates.length === 0)
    throw new BuildError('not-found', `There is no Move.toml in ${where}.`);

  const scored = await Promise.all(
    candidates.map(async (folder) => {
      const files = await tree.entries(`${folder}/sources`);
      const names = new Set(files.map((file) => splitPath(file.path).name));
      return { folder, score: modules.filter((name) => names.has(`${name}.move`)).length };
    }),
  );
  const [best, next] = scored.sort((a, b) => b.score - a.score);
  if (best && best.score !== next?.score) return { tree, path: best.folder };
  const some = scored.slice(0, 5).map(({ folder }) => folder);
  throw new BuildError(
    'not-found',
    `${where} has several packages (${some.join(', ')}). Give the address of the right folder.`,
  );
}

function isManifest({ path, kind }: Entry): boolean {
  return kind !== 'folder' && splitPath(path).name === 'Move.toml';
}

async function packagesIn(tree: SourceTree): Promise<string[]> {
  const packages: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    // A repository too large to list in one call would take a call for each folder.
    const entries = tree.isListed(folder) ? await tree.entries(folder) : [];
    if (entries.some(isManifest)) packages.push(folder);
    else for (const { kind, path } of entries) if (kind === 'folder') folders.push(path);
  }
  return packages;
}
