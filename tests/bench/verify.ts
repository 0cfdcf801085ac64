import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { NODE_ALIASES } from '../../scripts/build/node-aliases';
import { findBrowser } from '../localnet/browser/find-browser';
import { median } from './statistics';

// A worker's clock ticks in tenths of a millisecond, so a round times a few calls together.
const PLAN = { warmUp: 10, rounds: 60, calls: 5 };

const shared = (path) => readFile(join(import.meta.dirname, '../../../shared', path), 'utf8');

/** Times our checks beside `@freedomofpress/sigstore-browser`, in an extension's service worker. */
export async function benchVerify() {
  const inputs = {
    line: await shared('data/slsa/generic-tag.intoto.jsonl'),
    evidenceText: await shared('cases/publish.evidence.json'),
    rootText: await shared('cases/trusted-root.json'),
  };
  const times = await inWorker((worker) =>
    worker.evaluate((given) => globalThis.measure(...given), [inputs, PLAN]),
  );
  const peer = median(times.peer);
  const row = (what, ours, factor) => ({
    what,
    ours: `${ours.toFixed(2)} ms`,
    peer: `${peer.toFixed(2)} ms`,
    target: `at most ${factor} × the peer (is ${(ours / peer).toFixed(2)} ×)`,
    met: ours <= factor * peer,
  });
  return [
    row('One real generator bundle, warm', median(times.bundle), 1),
    row('The whole verify of the real 14-module package', median(times.whole), 1.5),
  ];
}

/** Built with the extension's own bundler and aliases. */
async function buildExtension(outDir) {
  const entry = join(import.meta.dirname, 'verify-worker.ts');
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: NODE_ALIASES },
    build: { outDir, lib: { entry, formats: ['iife'], name: 'bench', fileName: () => 'w.js' } },
  });
  const background = { service_worker: 'w.js' };
  const manifest = { manifest_version: 3, name: 'Benchmark', version: '1', background };
  await writeFile(join(outDir, 'manifest.json'), JSON.stringify(manifest));
}

async function inWorker(use) {
  const folder = await mkdtemp(join(tmpdir(), 'bench-verify-'));
  const extension = join(folder, 'extension');
  let context;
  try {
    await buildExtension(extension);
    context = await chromium.launchPersistentContext(join(folder, 'profile'), {
      executablePath: findBrowser(),
      args: [
        `--disable-extensions-except=${extension}`,
        `--load-extension=${extension}`,
        '--no-proxy-server',
        '--host-resolver-rules=MAP * ~NOTFOUND',
      ],
    });
    return await use(context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker')));
  } finally {
    await context?.close();
    await rm(folder, { recursive: true, force: true });
  }
}
