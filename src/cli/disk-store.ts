import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Store } from '../lookup/cache/store';

const MAX_BYTES = 64 * 1024 * 1024;

export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'sui-provenance');
}

/** A file an entry. The first write of a run drops the oldest ones that are past the bound. */
export function diskStore(folder: string, maxBytes = MAX_BYTES): Store {
  const fileOf = (key: string): string =>
    join(folder, createHash('sha256').update(key).digest('hex'));
  let ready: Promise<void> | undefined;

  async function prepare(): Promise<void> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const paths = (await readdir(folder)).map((name) => join(folder, name));
    const files = await Promise.all(paths.map(async (path) => ({ path, stats: await stat(path) })));
    let held = 0;
    for (const { path, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
      if ((held += stats.size) > maxBytes) await rm(path, { force: true });
    }
  }

  async function write(key: string, text: string): Promise<void> {
    await (ready ??= prepare().catch(() => {}));
    // Another run may read it meanwhile.
    const partial = join(folder, randomUUID());
    await writeFile(partial, text);
    await rename(partial, fileOf(key));
  }

  return {
    get: (keys) =>
      Promise.all(keys.map((key) => readFile(fileOf(key), 'utf8').catch(() => undefined))),
    put: async (entries) => void (await Promise.allSettled(entries.map((it) => write(...it)))),
  };
}
