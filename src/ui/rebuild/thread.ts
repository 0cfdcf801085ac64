import { base64Bytes } from '../../base/base64';
import { messageOf } from '../../base/errors';
import type { RebuildInput } from '../../protocol/rebuild';
import { wasmPath } from '../../rebuild/build/generations';
import { rebuild } from '../../rebuild/rebuild';
import type { RepositoryChoice } from '../../rebuild/source/choice';
import type { ThreadMessage } from '../../rebuild/supervise';
import { createGithub } from '../../services/github/client';
import { createHttp } from '../../services/http';
import { createCache } from '../../storage/cache/cache';
import { pickedTree, type PickedFolder } from './picked-tree';

export interface Job extends Pick<RebuildInput, 'modules' | 'linkage'> {
  network: string;
  packageId: string;
  source: RepositoryChoice | PickedFolder;
  token: string | null;
}

/** The Web Worker of one rebuild: downloads, compiler and comparison all end with it. */
export function serveRebuild(): void {
  const tell = (message: ThreadMessage): void => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Job>) => {
    const { network, packageId, modules, linkage, source, token } = data;
    const bytes = new Map(modules.map(([name, text]) => [name, base64Bytes(text)]));
    rebuild(
      {
        network,
        stored: { id: packageId, modules: bytes, linkage },
        source:
          source.origin === 'folder'
            ? { origin: 'folder', tree: pickedTree(source), path: '' }
            : source,
      },
      {
        github: createGithub(createHttp(), token),
        store: createCache(),
        loadWasm: async (generation) => new URL(`/${wasmPath(generation)}`, location.href),
        onProgress: (progress) => tell({ progress }),
      },
    ).then(
      (report) => tell({ report }),
      (error: unknown) => tell({ error: messageOf(error) }),
    );
  });
}
