// Runs before any package is installed, so it is plain JavaScript for Node 20.
import { spawnSync } from 'node:child_process';

/**
 * Runs one step of the set-up and says whether it worked. Its output is shown only if it did not,
 * and on standard error, since an npm command that called us may own standard output.
 */
export function runStep(title, command, args = [], options = {}) {
  if (title) console.error(title);
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    stdio: ['inherit', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
  if (status !== 0) console.error(error?.message ?? `${stdout}${stderr}`.trimEnd());
  return status === 0;
}
