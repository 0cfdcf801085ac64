/** A folder with a `Move.toml`, and the names of the `.move` files under its `sources/`. */
export interface PackageFolder {
  path: string;
  sourceNames: string[];
}

export function packageFolders(paths: string[]): PackageFolder[] {
  const folders = new Map<string, string[]>();
  for (const path of paths) {
    const [match, folder = ''] = /^(?:(.*)\/)?Move\.toml$/s.exec(path) ?? [];
    if (match) folders.set(folder, []);
  }
  for (const path of paths.filter((it) => it.endsWith('.move'))) {
    const segments = path.slice(0, -'.move'.length).split('/');
    const at = segments.lastIndexOf('sources', -2);
    if (at >= 0) folders.get(segments.slice(0, at).join('/'))?.push(segments.at(-1) ?? '');
  }
  return [...folders].map(([path, sourceNames]) => ({ path, sourceNames }));
}

/**
 * The folder whose files are named most like the package's modules, or null where that is not
 * clear. The listing only breaks a tie: a stranger writes it, and could point it at a vendored
 * package whose owner they are.
 */
export function ownFolder(
  folders: PackageFolder[],
  modules: string[],
  listed: string,
): string | null {
  const scored = folders.map(({ path, sourceNames }) => {
    const names = new Set(sourceNames);
    return { path, score: modules.filter((module) => names.has(module)).length };
  });
  const top = scored.reduce((most, { score }) => Math.max(most, score), 0);
  const best = scored.filter(({ score }) => score === top).map(({ path }) => path);
  if (best.length === 1) return best[0] ?? null;
  return top > 0 && best.includes(listed) ? listed : null;
}
