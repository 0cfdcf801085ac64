import type { Report } from '../verify/report';
import type { Member } from './member';
import type { WatchChange } from './summary';

export interface PackageRef {
  network: string;
  packageId: string;
  /** The MVR name that the person asked by, where they did. A package can have several. */
  name?: string;
}

/** What a person's text turned out to name. */
export type Subject =
  /** `member` is what followed the package. `type` is the whole Move type, where that is one. */
  | ({ kind: 'package'; member?: Member; type?: string } & PackageRef)
  /** `input` is a digest, or unsigned bytes or JSON as pasted. */
  | { kind: 'transaction'; network: string; input: string }
  | { kind: 'object'; network: string; objectId: string }
  /** `input` is as pasted. `notTransaction` says why not, for bytes that start like one. */
  | { kind: 'bytes'; network: string; input: string; notTransaction?: string };

export interface ReportView {
  report: Report;
  /** Milliseconds since 1970. */
  checkedAt: number;
  /** Past the cache lifetime: show it, and ask again with `refresh`. */
  stale: boolean;
  /** Why a refresh failed. The report is then the one that the cache had. */
  refreshFault?: string;
  changes: WatchChange[];
}

export interface NameSuggestion {
  name: string;
  description: string | null;
}

export interface ConnectionTest {
  graphql: { ok: boolean; detail: string; chainId: string | null };
  mvr: { ok: boolean; detail: string };
}
