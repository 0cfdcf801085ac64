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
  /** Who named it. `user` and `folder` are the person's own choice. */
  origin: SourceMark['origin'] | 'folder';
}

export interface BuiltDependency extends Place {
  name: string;
  /** It supplies modules of 0x1 or 0x2, whatever it is called. */
  framework: boolean;
}

/** Each of these withholds the mark. */
export type Warning =
  /** `dependency` supplies the framework, and is not Sui's own folder in MystenLabs/sui. */
  | { kind: 'foreign-framework'; dependency: string }
  /** GitHub serves a fork's commits under the parent's name. `detail`: why we could not look. */
  | { kind: 'unconfirmed-framework'; dependency: string; detail: string | null }
  | { kind: 'unconfirmed-commit'; detail: string | null };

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
  outcome: 'reproduced' | 'differs' | 'could-not-build';
  /** Only for `could-not-build`. */
  failure: Failure | null;
  /** Only for `differs`: from the package on chain to the one that was built. */
  differences: ModulesDiff | null;
  source: BuiltSource | null;
  /** `recorded` is the one that the source names, in Move.lock or Published.toml. */
  compiler: { used: string | null; recorded: string | null };
  dependencies: BuiltDependency[];
  linkage: LinkageDifference[];
  warnings: Warning[];
  /** Only for `reproduced`. */
  functions: FunctionSource[];
  /** How the code that the build was compared with is known. Absent from reports of the first release. */
  code?: CodeProof | undefined;
}

export type Progress =
  | { stage: 'locating' | 'resolving' | 'confirming' }
  | { stage: 'fetching'; done: number; total: number }
  | { stage: 'compiling'; compiler: string };

export function blankReport(network: string, packageId: string): RebuildReport {
  return {
    rebuildVersion: 1,
    network,
    packageId,
    outcome: 'could-not-build',
    failure: null,
    differences: null,
    source: null,
    compiler: { used: null, recorded: null },
    dependencies: [],
    linkage: [],
    warnings: [],
    functions: [],
  };
}

/** The "source matches" mark that a rebuild has earned, if any. */
export function markOf({ outcome, source, warnings, code }: RebuildReport): SourceMark | null {
  if (outcome !== 'reproduced' || warnings.length > 0 || !source) return null;
  const { origin, repository, commit } = source;
  if (origin === 'folder' || !repository || !commit) return null;
  return { repository, commit, origin, ...(code?.status === 'unproved' && { codeUnproved: true }) };
}
