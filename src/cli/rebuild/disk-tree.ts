import { existsSync } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { InputError, messageOf } from '../../base/errors';
import { BuildError } from '../../rebuild/build-error';
import { childPath } from '../../rebuild/source/paths';
import type { Entry, SourceTree } from '../../rebuild/source/tree';

export interface DiskFolder {
  origin: 'folder';
  /** Nothing outside this is read. */
  top: string;
  /** The package, from `top`. */
  path: string;
}

/** Local dependencies may lie beside the package, or anywhere in its Git checkout. */
export async function diskFolder(given: string): Promise<DiskFolder> {
  const real = await realpath(given).catch(() => {
    throw new InputError(
      `--source needs a folder or a GitHub URL, and there is no folder ${given}.`,
    );
  });
  const folder = basename(real) === 'Move.toml' ? dirname(real) : real;
  if (!existsSync(join(folder, 'Move.toml'))) {
    throw new InputError(`There is no Move.toml in ${given}. Give the folder of the Move package.`);
  }
  let checkout = folder;
  while (!existsSync(join(checkout, '.git')) && dirname(checkout) !== checkout) {
    checkout = dirname(checkout);
  }
  const inCheckout = checkout !== folder && existsSync(join(checkout, '.git'));
  const top = inCheckout ? checkout : dirname(folder);
  return { origin: 'folder', top, path: relative(top, folder).replaceAll(sep, '/') };
}

export function diskTree(top: string): SourceTree {
  /** Links are followed, but never out of the tree. */
  async function within(path: string): Promise<string> {
    const real = await realpath(join(top, path));
    const way = relative(top, real);
    if (way.split(sep)[0] !== '..' && !isAbsolute(way)) return real;
    throw new BuildError('manifest', `The link ${join(top, path)} leads out of ${top}.`);
  }

  async function entryOf(path: string): Promise<Entry[]> {
    const found = await stat(join(top, path)).catch(() => null);
    const kind = found?.isDirectory() ? 'folder' : found?.isFile() ? 'file' : null;
    return found && kind ? [{ path, kind, size: found.size, id: `file:${path}` }] : [];
  }

  function unreadable(error: unknown): never {
    throw error instanceof BuildError ? error : new BuildError('access', messageOf(error));
  }

  return {
    isListed: () => true,
    async entries(folder) {
      const [self] = await entryOf(folder);
      if (self?.kind !== 'folder') return [];
      const names = await within(folder)
        .then((real) => readdir(real))
        .catch(unreadable);
      return (await Promise.all(names.map((name) => entryOf(childPath(folder, name))))).flat();
    },
    read: ({ path }) =>
      within(path)
        .then((real) => readFile(real))
        .catch(unreadable),
    place: (path) => ({ repository: null, ref: null, commit: null, path: join(top, path) }),
  };
}
