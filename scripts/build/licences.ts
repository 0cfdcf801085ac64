import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';

export const LICENCES_FILE = 'third-party-licences.txt';

const Manifest = v.object({
  name: v.string(),
  version: v.string(),
  license: v.optional(v.string(), 'see below'),
});

/** The licence of each package that one of the bundled files came from. */
export function licencesOf(bundledFiles: Iterable<string>): string {
  const folders = [...bundledFiles].flatMap(
    (file) =>
      /^(?!\0).*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const notices = new Set([...new Set(folders)].map(notice));
  return [...notices].sort().join(`\n${'-'.repeat(80)}\n\n`);
}

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = v.parse(Manifest, JSON.parse(read('package.json')));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice)/i.test(entry.name))
    .map((entry) => entry.name)
    .sort()
    .map(read);
  return `${[`${name} ${version} (${license})`, ...texts].join('\n\n')}\n`;
}
