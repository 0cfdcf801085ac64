import type { SourceMark } from '../lookup/summary';
import type { ModulesDiff } from '../sui/bytecode/diff-types';
import type { CodeProof } from '../verify/report';

// Plain JSON for the screen and the terminal. Its strings can be a stranger's.

/** Where a package's files were read. For a folder on disk, all but `path` are null. */
export interface Place {
  /** `https://github.com/owner/name`. */
  repository: string | null;
  /** The branch, tag or short hash that was resolved to `commit`. */
  ref: string | null;
  commit: string | null;
  path: string;
}

export interface BuiltSource extends Place {
  /** Who named it. `user` and `folder` are the person's own choice, and `known` is from our list. */
  origin: SourceMark['origin'] | 'known' | 'folder';
  /** Where nobody named a commit: the file in which this one was the first to record the ID. */
  recordedIn?: string | undefined;
}

export interface BuiltDependency extends Place {
  name: string;
  /** It supplies modules of 0x1 or 0x2, whatever it is called. */
  framework: boolean;
  /** Its modules were published as part of the package. */
  bundled?: boolean | undefined;
}

/** Each of these withholds the mark. */
export type Warning =
  /** `dependency` supplies the framework, and is not Sui's own folder in MystenLabs/sui. */
  | { kind: 'foreign-framework'; dependency: string }
  /** GitHub serves a fork's commits under the parent's name. `detail`: why we could not look. */
  | { kind: 'unconfirmed-framework'; dependency: string; detail: string | null }
  | { kind: 'unconfirmed-commit'; detail: string | null }
  /** Some of the package's modules are from `dependency`, which the built commit does not hold. */
  | { kind: 'outside-modules'; dependency: string };

/** Why the source may be the right one, though it gave other bytes. */
export type Doubt =
  /** The compiler that was used is not the recorded one, or none is recorded. */
  | { kind: 'compiler' }
  /** The source pins no commit of the framework, or that one gave no build. */
  | { kind: 'framework' }
  /** Nobody named the commit. */
  | { kind: 'commit' }
  /** `names` are dependencies whose commit, version or address the source leaves open. */
  | { kind: 'dependencies'; names: string[] }
  /** `names` are functions, as `module::name`, that differ only by line numbers in abort codes. */
  | { kind: 'abort-lines'; names: string[] }
  /** `names` are modules that differ only in the order of their tables, or cannot be read. */
  | { kind: 'layout'; names: string[] };

export interface BuiltFramework {
  /** As it was asked for: a hash, tag or branch of MystenLabs/sui. */
  revision: string;
  /**
   * `pinned` by the source; the `release` of the recorded compiler; a branch at the `time` of
   * publishing; that `branch` today; or the one that goes with the `compiler` that was used.
   */
  chosenBy: 'pinned' | 'release' | 'time' | 'branch' | 'compiler';
}

/** A dependency that the package runs on chain, where the source names another version or none. */
export interface LinkageDifference {
  originalId: string;
  onChain: string;
  inSource: string | null;
  dependency: string | null;
}

export interface FunctionSource {
  module: string;
  name: string;
  /** From the top of the repository. */
  file: string;
  line: number;
  parameters: (string | null)[];
}

export type Cause =
  | 'no-source'
  | 'not-found'
  | 'empty-repository'
  | 'access'
  | 'rate-limited'
  | 'network'
  | 'too-large'
  | 'unsupported'
  | 'manifest'
  | 'compile'
  | 'inconsistent-data';

export interface Failure {
  cause: Cause;
  /** In a sentence. */
  detail: string;
  /** What the compiler printed. */
  output: string | null;
  /** ISO 8601: when a rate limit ends. */
  retryAt: string | null;
}

export interface RebuildReport {
  rebuildVersion: 1;
  network: string;
  packageId: string;
  /** `inconclusive`: other bytes came out, and the `doubts` could explain all of it. */
  outcome: 'reproduced' | 'differs' | 'inconclusive' | 'could-not-build';
  /** Only where other bytes came out. Empty for a faithful build. Absent from the first release. */
  doubts?: Doubt[] | undefined;
  /** Only for `could-not-build`. */
  failure: Failure | null;
  /** Only for `differs` and `inconclusive`: from the package on chain to the one that was built. */
  differences: ModulesDiff | null;
  /** With `differences`: those of its modules that the source builds, in Base64. */
  builtModules?: string[] | undefined;
  source: BuiltSource | null;
  /** `recorded` is the one that the source names, in Move.lock or Published.toml. */
  compiler: { used: string | null; recorded: string | null };
  /** Null where none of Sui's own was used. Absent from reports of the first release. */
  framework?: BuiltFramework | null | undefined;
  dependencies: BuiltDependency[];
  linkage: LinkageDifference[];
  warnings: Warning[];
  /** Only for `reproduced`. */
  functions: FunctionSource[];
  /** How the code that the build was compared with is known. Absent from reports of the first release. */
  code?: CodeProof | undefined;
}

export type Progress =
  | { stage: 'locating' | 'searching' | 'resolving' | 'confirming' }
  | { stage: 'fetching'; done: number; total: number }
  | { stage: 'compiling'; compiler: string };

export function blankReport(network: string, packageId: string): RebuildReport {
  return {
    rebuildVersion: 1,
    network,
    packageId,
    outcome: 'could-not-build',
    doubts: [],
    failure: null,
    differences: null,
    source: null,
    compiler: { used: null, recorded: null },
    framework: null,
    dependencies: [],
    linkage: [],
    warnings: [],
    functions: [],
  };
}

/** The "source matches" mark that a rebuild has earned, if any. */
export function markOf(report: RebuildReport): SourceMark | null {
  const { outcome, source, warnings, code, linkage } = report;
  if (outcome !== 'reproduced' || warnings.length > 0 || !source) return null;
  const { origin, repository, commit } = source;
  if (origin === 'folder' || !repository || !commit) return null;
  return {
    repository,
    commit,
    // The person took it from our list. The publisher did not name it.
    origin: origin === 'known' ? 'user' : origin,
    ...(code?.status === 'unproved' && { codeUnproved: true }),
    ...(linkage.length > 0 && { otherDependencies: true }),
  };
}
