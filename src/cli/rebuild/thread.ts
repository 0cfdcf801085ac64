import { parentPort, Worker, workerData } from 'node:worker_threads';
import { messageOf } from '../../base/errors';
import { rebuild } from '../../rebuild/rebuild';
import type { RepositoryChoice } from '../../rebuild/source/choice';
import type { StartThread, ThreadMessage } from '../../rebuild/supervise';
import type { Task } from '../../rebuild/task';
import { createGithub } from '../../services/github/client';
import { createHttp } from '../../services/http';
import { createMvrClient } from '../../services/mvr';
import { githubToken } from '../github-token';
import { cacheFolder, diskStore } from '../disk-store';
import { loadWasm } from '../compiler-files';
import { diskTree, type DiskFolder } from './disk-tree';

export interface Job extends Omit<Task, 'source'> {
  source: RepositoryChoice | DiskFolder;
  mvrUrl: string | null;
}

/** This file is a chunk of its own in the bundle, and the thread runs that same chunk. */
export function threadFor(job: Job): StartThread {
  return (hear) => {
    const options = { workerData: job, resourceLimits: { stackSizeMb: 16 } };
    const worker = new Worker(new URL(import.meta.url), options);
    worker.on('message', hear);
    worker.on('error', (error) => hear({ error: messageOf(error) }));
    return () => void worker.terminate();
  };
}

function serve({ source, mvrUrl, ...task }: Job, tell: (message: ThreadMessage) => void): void {
  const http = createHttp();
  rebuild(
    {
      ...task,
      source: source.origin === 'folder' ? { ...source, tree: diskTree(source.top) } : source,
    },
    {
      github: createGithub(http, githubToken()),
      registry: mvrUrl === null ? null : createMvrClient(http, mvrUrl),
      store: diskStore(cacheFolder()),
      loadWasm,
      onProgress: (progress) => tell({ progress }),
    },
  ).then(
    (report) => tell({ report }),
    (error: unknown) => tell({ error: messageOf(error) }),
  );
}

if (parentPort) serve(workerData, (message) => parentPort?.postMessage(message));
