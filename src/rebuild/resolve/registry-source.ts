import type { MvrClient } from '../../services/mvr';
import { isSystemPackage } from '../../sui/ids';
import { parseName } from '../../sui/names';
import type { Linkage } from '../../sui/package';
import { BuildError } from '../build-error';
import type { GitSource } from './manifest';

export type Registry = Pick<MvrClient, 'nameRecord' | 'resolve'>;

/**
 * The source that the Move Registry lists for a dependency. A name with no version meant the
 * latest at the time, which is the one that the package links.
 */
export async function registrySource(
  registry: Registry | null,
  written: string,
  linkage: Linkage[],
): Promise<GitSource> {
  const parsed = parseName(written);
  if (!parsed) {
    throw new BuildError('manifest', `"${written.slice(0, 100)}" is not a Move Registry name.`);
  }
  const unpinned = `No lock file pins the dependency ${written}`;
  if (!registry) {
    throw new BuildError('unsupported', `${unpinned}, and this network has no registry to ask.`);
  }
  const version = parsed.version ?? (await linkedVersion(registry, parsed.name, linkage));
  const record = await registry.nameRecord(parsed.name, version);
  if (!record) throw new BuildError('not-found', `${unpinned}, and the registry does not have it.`);
  if (!record.git_info) {
    const detail = `${unpinned}, and the registry names no source for its version ${record.version}.`;
    throw new BuildError('not-found', detail);
  }
  const { repository_url: git, tag, path } = record.git_info;
  return { git: git.trim(), rev: tag.trim(), subdir: path.trim() };
}

/** Null where none is linked: Sui drops a dependency that only lent macros. */
async function linkedVersion(
  registry: Registry,
  name: string,
  linkage: Linkage[],
): Promise<number | null> {
  const links = linkage.filter(({ originalId }) => !isSystemPackage(originalId));
  if (links.length === 0) return null;
  const ids = await registry.resolve([...new Set(links.map((it) => `${name}/${it.version}`))]);
  return links.find((it) => ids.get(`${name}/${it.version}`) === it.packageId)?.version ?? null;
}
