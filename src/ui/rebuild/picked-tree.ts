import { BuildError } from '../../rebuild/build-error';
import { childPath, splitPath } from '../../rebuild/source/paths';
import type { Entry, SourceTree } from '../../rebuild/source/tree';

/** A folder that the person picked. Paths are from inside it. */
export interface PickedFolder {
  origin: 'folder';
  name: string;
  files: Map<string, Blob>;
}

export function pickedTree({ name, files }: PickedFolder): SourceTree {
  const folders = new Map<string, Map<string, Entry>>();
  function add(path: string, kind: Entry['kind'], size: number): void {
    const { folder } = splitPath(path);
    if (folder !== '' && !folders.has(folder)) add(folder, 'folder', 0);
    const siblings = folders.get(folder) ?? new Map<string, Entry>();
    folders.set(folder, siblings.set(path, { path, kind, size, id: `file:${path}` }));
  }
  for (const [path, file] of files) add(path, 'file', file.size);

  return {
    entries: async (folder) => [...(folders.get(folder)?.values() ?? [])],
    isListed: () => true,
    async read({ path }) {
      const bytes = await files
        .get(path)
        ?.arrayBuffer()
        .catch(() => null);
      if (!bytes)
        throw new BuildError('access', `${path} cannot be read. Choose the folder again.`);
      return new Uint8Array(bytes);
    },
    place: (path) => ({
      repository: null,
      ref: null,
      commit: null,
      path: path === '' ? name : childPath(name, path),
    }),
  };
}
