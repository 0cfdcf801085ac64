import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { supervise } from '../../src/rebuild/supervise';

/** A thread that reports once and then never yields, as the compiler does not. */
function busyThread() {
  const code = `require('node:worker_threads').parentPort.postMessage({ progress: {} }); for (;;);`;
  const worker = new Worker(code, { eval: true });
  const start = (hear) => (worker.on('message', hear), () => void worker.terminate());
  return { start, exited: once(worker, 'exit') };
}
const TARGET = { network: 'local', packageId: '0x1', onProgress: () => {} };

test('cancelling ends a thread that is busy compiling', async () => {
  const { start, exited } = busyThread();
  const cancel = new AbortController();
  const run = supervise(start, {
    ...TARGET,
    signal: cancel.signal,
    onProgress: () => cancel.abort(),
  });
  await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  await exited;
});

test('the time limit ends it too, as "could not build"', async () => {
  const { start, exited } = busyThread();
  expect(await supervise(start, { ...TARGET, limitMs: 1 })).toMatchObject({
    outcome: 'could-not-build',
    failure: { cause: 'too-large' },
  });
  await exited;
});
