import { zipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { name, version } from '../../package.json';

// A zip file stores local time, so a local date gives the same bytes in every time zone.
const FIXED_TIME = new Date(2000, 0, 1);

function writeZip(kind: string, folder: string, files: string[]): void {
  const entries = files.sort().map((file) => [file, readFileSync(join(folder, file))] as const);
  const path = join('.output', `${name}-${version}-${kind}.zip`);
  writeFileSync(path, zipSync(Object.fromEntries(entries), { mtime: FIXED_TIME, level: 9 }));
  console.log(path);
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
}

for (const browser of ['chrome', 'firefox']) {
  const folder = join('.output', `${browser}-mv3`);
  writeZip(browser, folder, filesIn(folder));
}

// Firefox's store asks for the source of anything bundled. Unpacked from that, there is no git.
if (existsSync('.git')) {
  const tracked = execFileSync('git', ['ls-files', '-z'], { encoding: 'utf8' }).split('\0');
  writeZip('sources', '.', tracked.filter(existsSync));
}
