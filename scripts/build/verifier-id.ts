import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');
const FOLDERS = ['base', 'sui', 'provenance', 'verify', 'services', 'lookup'];

/** Changes with any code that a cached verdict depends on, so nobody has to remember to raise it. */
export function verifierId(): string {
  const sources = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, 'src', folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join('src', folder, file)),
  );
  const hash = createHash('sha256');
  for (const file of ['package.json', ...sources.sort()]) {
    hash.update(readFileSync(join(ROOT, file)));
  }
  return hash.digest('hex').slice(0, 16);
}
