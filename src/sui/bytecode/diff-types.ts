export interface FunctionChange {
  name: string;
  /** `signature`: visibility, entry or types, and maybe the body too. `body`: the body alone. */
  change: 'added' | 'removed' | 'signature' | 'body';
  /** The signature on one line. Null on the side that lacks the function. */
  before: string | null;
  after: string | null;
}

export interface DatatypeChange {
  name: string;
  change: 'added' | 'removed' | 'changed';
  /** The struct or enum on one line. */
  before: string | null;
  after: string | null;
}

export interface ModuleChange {
  name: string;
  /** `unreadable`: the bytes differ, and `problem` says why we cannot tell how. */
  change: 'added' | 'removed' | 'changed' | 'unreadable';
  functions: FunctionChange[];
  datatypes: DatatypeChange[];
  /**
   * What else differs. `layout`: nothing that changes what the code does, only the order or unused
   * rows of its tables, or the source line numbers in its abort codes.
   */
  other: ('bytecode-version' | 'friends' | 'constants' | 'layout')[];
  problem: string | null;
}

export interface DependencyChange {
  originalId: string;
  /** Null on the side that does not link it. */
  before: { packageId: string; version: number } | null;
  after: { packageId: string; version: number } | null;
}

export interface ModulesDiff {
  /** Only those that differ, by name. */
  modules: ModuleChange[];
  /** How many are equal byte for byte, apart from their own address. */
  unchangedModules: number;
}

export interface PackageDiff extends ModulesDiff {
  /** Only those that were added, dropped or moved to another version. */
  dependencies: DependencyChange[];
}

export interface DiffView extends PackageDiff {
  from: { packageId: string; version: number };
  /** `packageId` is null for an upgrade that was read from a transaction. */
  to: { packageId: string | null; version: number };
}
