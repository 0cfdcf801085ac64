import type { Report } from '../verify/report';
import type { WatchChange } from './summary';

export interface PackageRef {
  network: string;
  packageId: string;
  /** The MVR name that the person asked by, where they did. A package can have several. */
  name?: string;
}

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
