// Plain JSON for the screens and the terminal. IDs are full. Move names and types are inert already.

import type { ModuleView } from '../../sui/bytecode/module-views';

export type {
  DatatypeChange,
  DependencyChange,
  FunctionChange,
  ModuleChange,
  PackageDiff,
} from '../../sui/bytecode/diff-types';

export interface ModulesView {
  /** By name. */
  modules: ModuleView[];
  /** `claimed`: from the publisher, unsigned. `none`: none published for this version. */
  parameterNames: 'claimed' | 'none' | 'unreadable' | 'unavailable';
}

export interface VersionView {
  packageId: string;
  version: number;
  /** Null, like `publishedAt`, where the node no longer knows it. */
  transaction: string | null;
  /** Milliseconds since 1970. */
  publishedAt: number | null;
}

export interface VersionsView {
  /** The whole lineage, oldest first. A system package has one ID for all its versions. */
  versions: VersionView[];
}
