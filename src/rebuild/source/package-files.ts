import { LIMITS } from '../../base/limits';
import { once } from '../../base/once';
import { BuildError } from '../build-error';
import type { Progress } from '../report';
import { allOrSettled } from './all-or-settled';
import { isAbsolute, joinPath, splitPath } from './paths';
import { placeText, type Entry, type Located, type SourceTree } from './tree';

export interface SourceFile {
  /** Its path in the package, such as `sources/pool.move`. */
  name: string;
  /** Where its text really is, after any link. */
  path: string;
  /** Equal only for equal contents. */
  id: string;
  text: string;
}

export type Manifests = { 'Move.toml': string; 'Move.lock'?: string; 'Published.toml'?: string };

/** Reads only what a compiler reads, and so never a compiled module, within one rebuild's limits. */
export interface PackageReader {
  manifests(located: Located): Promise<Manifests>;
  /** The Move files of each package. None is downloaded until all are known to fit. */
  sources(packages: Located[]): Promise<SourceFile[][]>;
}

interface Wanted {
  tree: SourceTree;
  name: string;
  entry: Entry;
}

const MOST_LINKS = 8;
const DEEPEST_FOLDER = 32;

export function createReader(onProgress: (progress: Progress) => void): PackageReader {
  const texts = once<Promise<string>>();
  const sizes = new Map<string, number>();
  let bytes = 0;
  let done = 0;

  function admit({ id, size }: Entry): void {
    if (!sizes.has(id)) bytes += size;
    sizes.set(id, size);
    checkLimits(sizes.size, bytes);
  }

  function textOf(tree: SourceTree, entry: Entry): Promise<string> {
    admit(entry);
    return texts(entry.id, async () => {
      const contents = await tree.read(entry);
      onProgress({ stage: 'fetching', done: ++done, total: sizes.size });
      return decode(contents, tree, entry);
    });
  }

  /** What a link points at, or null if that is nothing. */
  async function follow(tree: SourceTree, first: Entry): Promise<Entry | null> {
    let entry: Entry | undefined = first;
    for (let hops = 0; entry?.kind === 'link' && hops < MOST_LINKS; hops++) {
      const written: string = await textOf(tree, entry);
      const target: string | null = isAbsolute(written)
        ? null
        : joinPath(splitPath(entry.path).folder, written);
      if (target === null) {
        const link = placeText(tree.place(entry.path));
        throw new BuildError('manifest', `The link ${link} leads out of the repository.`);
      }
      entry = (await tree.entries(splitPath(target).folder)).find(({ path }) => path === target);
    }
    return entry && entry.kind !== 'link' ? entry : null;
  }

  async function listSources(packages: Located[]): Promise<Wanted[][]> {
    // Links can show one file under many names, and each is compiled.
    const seen = { entries: 0, bytes: 0 };
    async function walk(tree: SourceTree, name: string, listed: Entry): Promise<Wanted[]> {
      if (listed.kind === 'file' && !name.endsWith('.move')) return [];
      if (name.split('/').length > DEEPEST_FOLDER) {
        throw new BuildError(
          'manifest',
          `${placeText(tree.place(listed.path))} nests without end.`,
        );
      }
      const entry = await follow(tree, listed);
      const isSource = entry?.kind === 'file' && name.endsWith('.move');
      checkLimits(++seen.entries, (seen.bytes += isSource ? entry.size : 0));
      if (entry?.kind !== 'folder') return isSource ? [{ tree, name, entry }] : [];
      const found: Wanted[] = [];
      for (const child of await tree.entries(entry.path)) {
        found.push(...(await walk(tree, `${name}/${splitPath(child.path).name}`, child)));
      }
      return found;
    }
    const lists: Wanted[][] = [];
    for (const { tree, path } of packages) {
      const found: Wanted[] = [];
      for (const entry of await tree.entries(path)) {
        const { name } = splitPath(entry.path);
        if (name === 'sources' || name === 'scripts')
          found.push(...(await walk(tree, name, entry)));
      }
      lists.push(found);
    }
    return lists;
  }

  return {
    async manifests({ tree, path }) {
      const entries = await tree.entries(path);
      const [manifest, lock, published] = await allOrSettled(
        ['Move.toml', 'Move.lock', 'Published.toml'].map(async (name) => {
          const listed = entries.find((entry) => splitPath(entry.path).name === name);
          const entry = listed && (await follow(tree, listed));
          return entry?.kind === 'file' ? textOf(tree, entry) : undefined;
        }),
      );
      if (manifest === undefined) {
        throw new BuildError(
          'not-found',
          `There is no Move.toml in ${placeText(tree.place(path))}.`,
        );
      }
      return {
        'Move.toml': manifest,
        ...(lock && { 'Move.lock': lock }),
        ...(published && { 'Published.toml': published }),
      };
    },

    async sources(packages) {
      const lists = await listSources(packages);
      lists.flat().forEach(({ entry }) => admit(entry));
      const read = async ({ tree, name, entry }: Wanted): Promise<SourceFile> => {
        const text = await textOf(tree, entry);
        return { name, path: entry.path, id: entry.id, text };
      };
      const reads = lists.map((list) => list.map(read));
      return allOrSettled(reads.map(allOrSettled));
    },
  };
}

function checkLimits(files: number, bytes: number): void {
  const over = (limit: string) =>
    new BuildError('too-large', `The source with its dependencies is over the limit of ${limit}.`);
  if (files > LIMITS.sourceFiles) throw over(`${LIMITS.sourceFiles.toLocaleString('en')} files`);
  if (bytes > LIMITS.sourceBytes) throw over(`${LIMITS.sourceBytes / 2 ** 20} MB`);
}

function decode(bytes: Uint8Array, tree: SourceTree, { path }: Entry): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new BuildError('manifest', `${placeText(tree.place(path))} is not UTF-8 text.`);
  }
}
