// Plain JSON for the screens and the terminal. IDs are full. Move names and types are inert already.

import type { PackageDiff } from '../../sui/bytecode/diff-types';

export type {
  DatatypeChange,
  DependencyChange,
  FunctionChange,
  ModuleChange,
  PackageDiff,
} from '../../sui/bytecode/diff-types';

export interface TypeView {
  /** `&mut Coin<T0>` in a signature; `0x2::sui::SUI`, with a shortened ID, in a transaction. */
  short: string;
  /** With every package and module. */
  full: string;
}

export interface FunctionView {
  name: string;
  visibility: 'public' | 'package' | 'private';
  entry: boolean;
  /** `T0`, `T1`… with abilities such as `store`. */
  typeParameters: { name: string; constraints: string[] }[];
  /** Names are the publisher's unsigned claim. Null wherever one is not certain. */
  parameters: { name: string | null; type: TypeView }[];
  returns: TypeView[];
  /** All of the above on one line: `public fun swap<T0>(pool: &mut Pool<T0>, u64): Coin<T0>`. */
  signature: string;
}

export interface ModuleView {
  name: string;
  bytecodeVersion: number | null;
  functions: FunctionView[];
  /** Why the module could not be read. It then has no functions. */
  problem: string | null;
}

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

export interface DiffView extends PackageDiff {
  from: { packageId: string; version: number };
  /** `packageId` is null for an upgrade that was read from a transaction. */
  to: { packageId: string | null; version: number };
}
