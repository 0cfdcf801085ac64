import type { Place } from '../report';

export interface Entry {
  /** From the top of the tree. */
  path: string;
  /** The contents of a link are the path that it points at. */
  kind: 'file' | 'folder' | 'link';
  size: number;
  /** Equal only for equal contents. */
  id: string;
}

/** The files of one commit, or of a folder on disk. No path leads out of it. */
export interface SourceTree {
  /** What is directly in the folder. Nothing, where there is no such folder. */
  entries(folder: string): Promise<Entry[]>;
  /** Whether `entries` can answer with no request. */
  isListed(folder: string): boolean;
  read(entry: Entry): Promise<Uint8Array>;
  place(path: string): Place;
}

/** The folder of one Move package. */
export interface Located {
  tree: SourceTree;
  path: string;
}

export function placeText({ repository, ref, commit, path }: Place): string {
  if (!repository) return path;
  const where = `${repository.replace('https://github.com/', '')} at ${ref ?? commit?.slice(0, 7)}`;
  return path === '' ? where : `${path} of ${where}`;
}
