import type { BrowserContext, Worker } from 'playwright-core';
import { until } from './until';

const isExtension = (url: string) => url.startsWith('chrome-extension://');

/** Runs code in the extension's service worker, and stops it as the browser does when it is idle. */
export async function workerControls(context: BrowserContext) {
  const worker = async (): Promise<Worker> =>
    context.serviceWorkers().findLast((found) => isExtension(found.url())) ??
    context.waitForEvent('serviceworker', (found) => isExtension(found.url()));
  const extensionId = new URL((await worker()).url()).host;
  const scopeURL = `chrome-extension://${extensionId}/`;

  // The first tab is never closed, so its session sees the worker for as long as the browser runs.
  const session = await context.newCDPSession(context.pages()[0] ?? (await context.newPage()));
  let state = { runningStatus: 'unknown', status: 'new', versionId: '' };
  let stops = 0;
  session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    const ours = versions.findLast((v) => v.scriptURL.startsWith(scopeURL));
    if (ours?.runningStatus === 'stopped') stops++;
    state = ours ?? state;
  });
  await session.send('ServiceWorker.enable');

  await until(() => state.status === 'activated', 'The service worker did not activate.');

  return {
    extensionId,
    isWorkerRunning: () => state.runningStatus === 'running',

    /** Starts the worker first if it is stopped. */
    async inWorker<Result, Arg>(run: (arg: Arg) => Result, arg?: Arg): Promise<Awaited<Result>> {
      if (state.runningStatus !== 'running') {
        await session.send('ServiceWorker.startWorker', { scopeURL });
        await until(() => state.runningStatus === 'running', 'The service worker did not start.');
      }
      return (await worker()).evaluate(run, arg);
    },

    async stopWorker(): Promise<void> {
      if (state.runningStatus === 'stopped') return;
      const before = stops;
      await session.send('ServiceWorker.stopWorker', { versionId: state.versionId });
      await until(() => stops > before, 'The service worker did not stop.');
    },
  };
}
