import { parentPort, Worker, workerData } from 'node:worker_threads';
import { messageOf } from '../../base/errors';
import { confirmCode } from '../../rebuild/confirm-code';
import type { StartConfirming } from '../../rebuild/supervise-confirm';
import { loadWasm } from '../compiler-files';

/** This file is a chunk of its own in the bundle, and the thread runs that same chunk. */
export const inThread: StartConfirming = (modules, hear) => {
  const options = { workerData: modules, resourceLimits: { stackSizeMb: 16 } };
  const worker = new Worker(new URL(import.meta.url), options);
  worker.on('message', hear);
  worker.on('error', (error) => hear({ error: messageOf(error) }));
  return () => void worker.terminate();
};

if (parentPort)
  void confirmCode(workerData, loadWasm, (message) => parentPort?.postMessage(message));
