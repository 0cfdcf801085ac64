// Runs before any package is installed, so it is plain JavaScript for Node 20.
//
// Alone, it installs the locked packages unless they are there. With --prepare it is npm's hook of
// that name, which also builds for `npm pack` and for an install from a git URL.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const stamp = join(root, 'node_modules', '.lock-hash');
const preparing = process.argv.includes('--prepare');
const wanted = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex');

function npm(command) {
  // npm hands its own flags down, and `--global` or `--dry-run` would turn these commands aside.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !inherited.test(key)),
  );
  // Standard output is left to the npm command that called us.
  const { status } = spawnSync(`npm ${command}`, { cwd: root, env, stdio: [0, 2, 2], shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

if (preparing && process.env.npm_command === 'ci') {
  if (existsSync(join(root, 'node_modules', 'wxt'))) writeFileSync(stamp, wanted);
} else {
  const justInstalled =
    preparing &&
    process.env.npm_command === 'install' &&
    existsSync(join(root, 'node_modules', 'wxt'));
  if (justInstalled) writeFileSync(stamp, wanted);
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    console.error('Installing packages…');
    npm('ci --include=dev --loglevel=error');
    writeFileSync(stamp, wanted);
  }
  if (preparing) npm('run --silent build');
}
