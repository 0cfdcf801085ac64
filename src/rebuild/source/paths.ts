/**
 * `relative` taken from the folder `base`, as a path from the top of their tree with no `.` or `..`
 * in it. Null if it leads out of the tree. Lock files written on Windows have backslashes.
 */
export function joinPath(base: string, relative: string): string | null {
  const segments: string[] = [];
  for (const segment of `${base}/${relative}`.split(/[/\\]/)) {
    if (segment === '..') {
      if (segments.pop() === undefined) return null;
    } else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

export function isAbsolute(path: string): boolean {
  return /^(?:[/\\]|[a-z]:)/i.test(path);
}

export function childPath(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

export function splitPath(path: string): { folder: string; name: string } {
  const slash = path.lastIndexOf('/');
  return { folder: path.slice(0, Math.max(slash, 0)), name: path.slice(slash + 1) };
}
