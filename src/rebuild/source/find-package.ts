import { LIMITS } from '../../base/limits';
import {
  DEPLOYMENT_FILES,
  readDeploymentFile,
  type Chain,
} from '../../provenance/deployment-files';
import type { RepositoryFile } from '../../verify/evidence';
import { BuildError } from '../build-error';
import { allOrSettled } from './all-or-settled';
import { childPath, splitPath } from './paths';
import { placeText, type Entry, type Located, type SourceTree } from './tree';

/** What tells a package's folder from the others. */
export interface Sought {
  chain: Chain;
  /** Its own ID, and then the others of its lineage that are known. */
  ids: string[];
  modules: string[];
}

/** Each costs up to four downloads. */
const MOST_READ = 16;

/**
 * An attestation names no folder, and the registry often names none. Where the top of the tree is
 * no package, this takes the one that records the ID, else the one whose files are named most like
 * the modules on chain.
 */
export async function findPackage(located: Located, sought: Sought): Promise<Located> {
  const { tree, path } = located;
  if ((await tree.entries(path)).some(isManifest)) return located;
  const where = placeText(tree.place(path));
  const ranked = path === '' ? await rankPackages(tree, sought.modules) : [];
  const [best, next] = ranked;
  if (!best) throw new BuildError('not-found', `There is no Move.toml in ${where}.`);
  if (!next) return { tree, path: best.folder };

  const named = await allOrSettled(
    ranked.slice(0, MOST_READ).map(async ({ folder }) => {
      const files = await deploymentFiles({ tree, path: folder });
      const ids = files.flatMap(
        (it) => readDeploymentFile(it.name, it.text, sought.chain).packageIds,
      );
      return { folder, ids };
    }),
  );
  const [recording] = sought.ids.flatMap((id) => named.filter(({ ids }) => ids.includes(id)));
  if (recording) return { tree, path: recording.folder };
  if (best.score !== next.score) return { tree, path: best.folder };
  const some = ranked.slice(0, 5).map(({ folder }) => folder);
  throw new BuildError(
    'not-found',
    `${where} has several packages (${some.join(', ')}), and none records this ID. Give the address of the right folder.`,
  );
}

/** The files in which a package's folder can name a deployment. */
export async function deploymentFiles({
  tree,
  path,
}: Located): Promise<Omit<RepositoryFile, 'revision'>[]> {
  const entries = await tree.entries(path);
  const reads = DEPLOYMENT_FILES.flatMap((name) => {
    const entry = entries.find((it) => it.path === childPath(path, name));
    if (entry?.kind !== 'file' || entry.size > LIMITS.repositoryFileBytes) return [];
    const read = tree.read(entry);
    return read.then((bytes) => ({ folder: path, name, text: new TextDecoder().decode(bytes) }));
  });
  return allOrSettled(reads);
}

async function rankPackages(tree: SourceTree, modules: string[]) {
  const folders = (await entriesBelow(tree, '')).filter(isManifest);
  const scored = await Promise.all(
    folders.map(async (manifest) => {
      const { folder } = splitPath(manifest.path);
      const files = await entriesBelow(tree, `${folder}/sources`);
      const names = new Set(files.map((file) => splitPath(file.path).name));
      return { folder, score: modules.filter((name) => names.has(`${name}.move`)).length };
    }),
  );
  return scored.sort((a, b) => b.score - a.score);
}

function isManifest({ path, kind }: Entry): boolean {
  return kind !== 'folder' && splitPath(path).name === 'Move.toml';
}

async function entriesBelow(tree: SourceTree, top: string): Promise<Entry[]> {
  const found: Entry[] = [];
  const folders = [top];
  for (const folder of folders) {
    // A repository too large to list in one call would take a call for each folder.
    for (const entry of tree.isListed(folder) ? await tree.entries(folder) : []) {
      if (entry.kind === 'folder') folders.push(entry.path);
      else found.push(entry);
    }
  }
  return found;
}
