import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { NODE_ALIASES } from '../../scripts/build/node-aliases';
import { findBrowser } from '../localnet/browser/find-browser';
import { median } from './statistics';

// A worker's clock ticks in tenths of a millisecond, so a round times a few calls together.
const PLAN = { warmUp: 10, rounds: 60, calls: 5 };
const FRESH_WORKERS = 7;

const shared = (path) => readFile(join(import.meta.dirname, '../../../shared', path), 'utf8');

/** Times our checks beside `@freedomofpress/sigstore-browser`, in an extension's service worker. */
export async function benchVerify() {
  const inputs = {
    line: await shared('data/slsa/generic-tag.intoto.jsonl'),
    evidenceText: await shared('cases/publish.evidence.json'),
    rootText: await shared('cases/trusted-root.json'),
  };
  const folder = await mkdtemp(join(tmpdir(), 'bench-verify-'));
  const first = { bundle: [], peer: [] };
  let times;
  try {
    await buildExtension(folder);
    times = await inWorker(folder, (given) => globalThis.measure(...given), [inputs, PLAN]);
    for (let round = 0; round < FRESH_WORKERS; round++) {
      for (const [who, list] of Object.entries(first)) {
        list.push(
          await inWorker(folder, (given) => globalThis.measureFirst(...given), [inputs, who]),
        );
      }
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  const row = (what, ours, factor, peer = median(times.peer)) => ({
    what,
    ours: `${ours.toFixed(2)} ms`,
    peer: `${peer.toFixed(2)} ms`,
    target: `at most ${factor} × the peer (is ${(ours / peer).toFixed(2)} ×)`,
    met: ours <= factor * peer,
  });
  return [
    row('One real generator bundle, warm', median(times.bundle), 1),
    row("The same as a fresh worker's first check", median(first.bundle), 1.5, median(first.peer)),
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

/** Runs `work` in the worker of a browser that has just started. */
async function inWorker(extension, work, given) {
  const context = await chromium.launchPersistentContext('', {
    executablePath: findBrowser(),
    args: [
      `--disable-extensions-except=${extension}`,
      `--load-extension=${extension}`,
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND',
    ],
  });
  try {
    const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
    // The browser's own start would otherwise compete for the cores.
    await sleep(2000);
    return await worker.evaluate(work, given);
  } finally {
    await context.close();
  }
}
