// Runs before any package is installed, so it is plain JavaScript for Node 20.
//
// Alone, it installs the locked packages unless they are there. With --prepare it is npm's hook of
// that name, which also builds for `npm pack` and for an install from a git URL.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runStep } from './step.js';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const stamp = join(root, 'node_modules', '.lock-hash');
const preparing = process.argv.includes('--prepare');
const wanted = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex');

function npm(title, command) {
  // npm hands its own flags down, and `--global` or `--dry-run` would turn these commands aside.
  const inherited = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !inherited.test(key)),
  );
  if (!runStep(title, `npm ${command}`, [], { cwd: root, env, shell: true })) process.exit(1);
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
    npm('Installing packages, which takes about a minute.', 'ci --include=dev --loglevel=error');
    writeFileSync(stamp, wanted);
  }
  if (preparing) npm('Building.', 'run --silent build');
}
