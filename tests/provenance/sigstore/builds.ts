import { build } from 'esbuild';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { NODE_ALIASES } from '../../../scripts/build/node-aliases';
import * as native from './subject';

/** Bundled as for the worker, and run where there is no Node: no `require`, and no `Buffer`. */
async function bundled() {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'subject.ts')],
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'subject',
    alias: NODE_ALIASES,
  });
  const scope = { crypto, DOMException, TextDecoder, TextEncoder, atob, btoa };
  const subject = runInNewContext(`${outputFiles[0].text};subject`, scope);
  const calls = Object.keys(native).map((name) => [
    name,
    async (...values) => structuredClone(await subject[name](...values)),
  ]);
  return Object.fromEntries(calls);
}

export const adapted = await bundled();

export const BUILDS = [
  ['through the adapter', adapted],
  ["on Node's crypto", native],
];
