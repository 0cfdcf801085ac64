import type { Store } from '../lookup/cache/store';
import type { Github } from '../services/github/client';
import type { MovePackage } from '../sui/package';
import type { LoadWasm } from './build/compiler';
import type { Progress, RebuildReport } from './report';
import type { Registry } from './resolve/registry-source';
import type { RepositoryChoice } from './source/choice';
import type { Repositories } from './source/repositories';
import type { Located } from './source/tree';

/** What is known of a package besides its code. Each helps to find how it was built. */
export interface Background {
  chainId: string | null;
  originalId: string | null;
  /** ISO 8601. */
  publishedAt: string | null;
}

export interface Task extends Background {
  network: string;
  stored: Pick<MovePackage, 'id' | 'modules' | 'linkage'>;
  source: RepositoryChoice | ({ origin: 'folder' } & Located);
}

export interface Tools {
  github: Github;
  /** Null where the network has none. */
  registry: Registry | null;
  store: Store;
  loadWasm: LoadWasm;
  onProgress(progress: Progress): void;
}

/** One rebuild under way. */
export interface Job extends Task, Tools {
  repositories: Repositories;
  /** Adds to the report, which keeps what was learnt before a failure. */
  note(part: Partial<RebuildReport>): void;
}

export const idsOf = ({ stored, originalId }: Task): string[] => [
  stored.id,
  originalId ?? stored.id,
];
