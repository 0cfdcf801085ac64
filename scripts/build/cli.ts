import { build } from 'esbuild';
import { rm, writeFile } from 'node:fs/promises';
import { LICENCES_FILE, licencesOf } from './licences';
import { NODE_ALIASES } from './node-aliases';

await rm('dist/cli', { recursive: true, force: true });

// Everything is bundled, so an installed copy has no dependencies. The aliases make it verify
// with the very code that the extension runs.
const { metafile } = await build({
  entryPoints: { cli: 'src/cli/main.ts' },
  outdir: 'dist',
  chunkNames: 'cli/[name]-[hash]',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  alias: NODE_ALIASES,
  banner: {
    js: [
      '#!/usr/bin/env node',
      "import { createRequire as createBundleRequire } from 'node:module';",
      'const require = createBundleRequire(import.meta.url);',
    ].join('\n'),
  },
  logLevel: 'warning',
  metafile: true,
});

await writeFile(`dist/${LICENCES_FILE}`, licencesOf(Object.keys(metafile.inputs)));
