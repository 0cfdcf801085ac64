import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Runs one of `READERS` in a new process with a heap of 256 MB, one input at a time. */
export async function startSmallHeap() {
  const folder = await mkdtemp(join(tmpdir(), 'small-heap-'));
  const [script, path] = [join(folder, 'child.mjs'), join(folder, 'input')];
  const entryPoints = [join(import.meta.dirname, 'child.ts')];
  await build({ entryPoints, outfile: script, bundle: true, platform: 'node', format: 'esm' });
  return {
    /** The outcome, the CPU time and the growth of peak memory. Rejects if the process dies. */
    async read(reader, input): Promise<{ outcome: string; ms: number; mb: number }> {
      await writeFile(path, input);
      const flags = ['--max-old-space-size=256', '--expose-gc', script, reader, path];
      const { stdout } = await promisify(execFile)(process.execPath, flags, { timeout: 50_000 });
      return JSON.parse(stdout);
    },
    close: () => rm(folder, { recursive: true, force: true }),
  };
}
