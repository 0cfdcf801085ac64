import { readdirSync } from 'node:fs';
import { sharedJson, sharedPath } from './shared';

/** One of the files that record each earlier release, with that release's commit. */
export function releases(file: string) {
  const folders = readdirSync(sharedPath('released'), { withFileTypes: true });
  return folders
    .filter((folder) => folder.isDirectory())
    .map(({ name }) => ({ commit: name, recorded: sharedJson('released', name, file) }));
}
