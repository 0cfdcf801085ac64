import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Files = Record<string, string>;

/** One commit of a repository that holds one Move package under `path`. */
export interface Snapshot {
  repository: string;
  path: string;
  tag: string;
  commit: string;
  /** Relative to `path`: `Move.toml` and `sources/*.move`. */
  files: Files;
}

export interface Source {
  /** The package's name and named address. */
  name: string;
  /** Move text by file name. */
  modules: Files;
  /** Releases, as `publish` and `upgrade` return them. */
  dependencies?: { source: Source; snapshot: Snapshot; published: Snapshot }[];
  repository?: string;
  /** The repository has no `mvr.config.json`, and no commit with the published ID. */
  unrecorded?: boolean;
}

/** The Move files of folders under `move/`. A later folder's file replaces an earlier one's. */
export function readModules(...folders: string[]): Files {
  const entries = folders.flatMap((folder) => {
    const directory = join(import.meta.dirname, '../move', folder);
    return readdirSync(directory).map((file) => [
      file,
      // A checkout with CRLF must give the same commits.
      readFileSync(join(directory, file), 'utf8').replaceAll('\r\n', '\n'),
    ]);
  });
  return Object.fromEntries(entries);
}

/** A small package under any name. Another `step` changes one constant and nothing else. */
export function counterSource(name = 'counter', step = 1): Source {
  const template = readModules('counter')['counter.move'];
  const text = template
    .replace('module counter::', `module ${name}::`)
    .replace('STEP: u64 = 1', `STEP: u64 = ${step}`);
  return { name, modules: { 'counter.move': text } };
}

export function packageFiles(source: Source, { id = '', originalId = '0x0' } = {}): Files {
  const dependencies = (source.dependencies ?? []).map(
    ({ source: { name }, published: { repository, path, commit } }) =>
      `${name} = { git = "${repository}.git", subdir = "${path}", rev = "${commit}", override = true }\n`,
  );
  return {
    'Move.toml':
      `[package]\nname = "${source.name}"\nedition = "2024"\n` +
      (id && `published-at = "${id}"\n`) +
      `\n[dependencies]\n${dependencies.join('')}\n[addresses]\n${source.name} = "${originalId}"\n`,
    ...underSources(source.modules),
  };
}

export function snapshotOf(repository: string, path: string, tag: string, files: Files): Snapshot {
  const commit = createHash('sha1').update(JSON.stringify([repository, tag, files]));
  return { repository, path, tag, commit: commit.digest('hex'), files };
}

function underSources(modules: Files): Files {
  return Object.fromEntries(Object.entries(modules).map(([f, text]) => [`sources/${f}`, text]));
}

function frameworkFiles(name: string, address: string, id: string, dependencies: string): Files {
  return {
    'Move.toml':
      `[package]\nname = "${name}"\nedition = "2024"\npublished-at = "${id}"\n\n` +
      `[dependencies]\n${dependencies}\n[addresses]\n${address} = "${id}"\n`,
    ...underSources(readModules(address)),
  };
}

export const FRAMEWORK_REPOSITORY = 'https://github.com/MystenLabs/sui';

/** The stand-in framework by its folder in `FRAMEWORK_REPOSITORY`, the same at every revision. */
export const FRAMEWORK: Record<string, Files> = {
  'crates/sui-framework/packages/move-stdlib': frameworkFiles('MoveStdlib', 'std', '0x1', ''),
  'crates/sui-framework/packages/sui-framework': frameworkFiles(
    'Sui',
    'sui',
    '0x2',
    'MoveStdlib = { local = "../move-stdlib" }\n',
  ),
};
