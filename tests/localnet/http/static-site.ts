import { readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Handler } from './exchange';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

/** Serves a built single-page site: any path that is not a file gets `index.html`. */
export function staticSite(directory: string): Handler {
  return ({ url }) => {
    const asked = join(directory, url.pathname);
    const isFile = statSync(asked, { throwIfNoEntry: false })?.isFile();
    const file = isFile ? asked : join(directory, 'index.html');
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    return { headers: { 'content-type': type }, body: readFileSync(file) };
  };
}

export const explorerSite = staticSite(
  join(import.meta.dirname, '../../../node_modules/sui-explorer-local/apps/explorer/build'),
);
