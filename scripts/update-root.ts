import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import * as v from 'valibot';
import { messageOf } from '../src/base/errors';
import { parseTrust } from '../src/provenance/sigstore/trust';
import { createHttp } from '../src/services/http';
import { fetchPublicRoot, SIGSTORE_REPOSITORY } from '../src/services/tuf/fetch-public-root';
import { PublicRoot } from '../src/services/tuf/public-root';

// Brings the pinned copy of Sigstore's root up to date, through TUF from that same copy.

async function updateRoot(): Promise<string> {
  const { folder, mirror } = parseArgs({
    options: {
      folder: { type: 'string', default: join(import.meta.dirname, '../assets/sigstore') },
      mirror: { type: 'string', default: SIGSTORE_REPOSITORY },
    },
  }).values;
  const read = (name: string) => readFile(join(folder, name), 'utf8');
  const write = (name: string, text: string) => writeFile(join(folder, name), text);
  const layOut = (json: unknown) => `${JSON.stringify(json, null, 2)}\n`;

  const from = v.parse(PublicRoot, {
    ...JSON.parse(await read('pinned.json')),
    tufRoot: await read('root.json'),
    trustedRoot: await read('trusted_root.json'),
  });
  const before = parseTrust(from.trustedRoot, 'public').fingerprint;
  const { root, trust } = await fetchPublicRoot(createHttp(), { from, repository: mirror });

  await write('trusted_root.json', root.trustedRoot);
  await write('root.json', layOut(JSON.parse(root.tufRoot)));
  await write('pinned.json', layOut({ versions: root.versions, updatedAt: root.updatedAt }));
  const change = trust.fingerprint === before ? 'are unchanged' : 'changed: read the diff';
  return `Pinned TUF root ${root.versions.root}. The logs and authorities ${change}.`;
}

try {
  console.log(await updateRoot());
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
