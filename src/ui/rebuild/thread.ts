import { base64Bytes } from '../../base/base64';
import { messageOf } from '../../base/errors';
import type { RebuildInput } from '../../protocol/rebuild';
import { wasmPath } from '../../rebuild/build/generations';
import { rebuild } from '../../rebuild/rebuild';
import type { RepositoryChoice } from '../../rebuild/source/choice';
import type { ThreadMessage } from '../../rebuild/supervise';
import { createGithub } from '../../services/github/client';
import { createHttp } from '../../services/http';
import { createMvrClient } from '../../services/mvr';
import { readOwnFile } from '../../services/own-file';
import { createCache } from '../../storage/cache/cache';
import { pickedTree, type PickedFolder } from './picked-tree';

export interface Job extends Omit<RebuildInput, 'endpoint' | 'code'> {
  network: string;
  packageId: string;
  source: RepositoryChoice | PickedFolder;
  token: string | null;
}

/** The Web Worker of one rebuild: downloads, compiler and comparison all end with it. */
export function serveRebuild(): void {
  const tell = (message: ThreadMessage): void => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Job>) => {
    const { packageId, modules, linkage, source, token, mvrUrl, ...task } = data;
    const http = createHttp();
    const bytes = new Map(modules.map(([name, text]) => [name, base64Bytes(text)]));
    rebuild(
      {
        ...task,
        stored: { id: packageId, modules: bytes, linkage },
        source:
          source.origin === 'folder'
            ? { origin: 'folder', tree: pickedTree(source), path: '' }
            : source,
      },
      {
        github: createGithub(http, token),
        registry: createMvrClient(http, mvrUrl),
        store: createCache(),
        loadWasm: (generation) => readOwnFile(wasmPath(generation)),
        onProgress: (progress) => tell({ progress }),
      },
    ).then(
      (report) => tell({ report }),
      (error: unknown) => tell({ error: messageOf(error) }),
    );
  });
}
