import type { Shown } from '../explain/explanation';
import type { Diagnosis } from '../lookup/doctor/finding';
import type { Subject } from '../lookup/query/resolve-query';
import type { Answer } from '../lookup/summary';
import type { ConnectionTest, NameSuggestion, PackageRef, ReportView } from '../lookup/views';
import type { Network } from '../sites/network';
import type { Evidence } from '../verify/evidence';
import type { Report } from '../verify/report';
import { client } from './channel';

/** What our own pages ask the worker about packages. */
export interface LookupProtocol {
  /** Throws an `InputError` for text that names nothing. A URL's own network wins. */
  resolve(data: { network: string; text: string }): Subject;
  suggest(data: { network: string; text: string }): NameSuggestion[];
  /** A fault gives an `unavailable` report. */
  report(data: PackageRef & { refresh?: boolean }): ReportView;
  evidence(data: PackageRef): Evidence;
  /** Offline, for a package or a transaction. Throws an `InputError` for text that is not evidence. */
  checkEvidence(data: { text: string }): Report | Shown;
  /**
   * Where each target stands, in order. Without `wait` it answers from the cache at once; with it,
   * once there is news or a few seconds have passed. Ask again about those that are not `isFinal`.
   */
  answers(data: { network: string; targets: string[]; wait: boolean }): Answer[];
  testConnection(data: Network): ConnectionTest;
  /** Tries each kind of request. It can take a minute and a half. */
  diagnose(data: Network): Diagnosis;
  cacheSize(data: null): { packages: number; bytes: number };
  clearCache(data: null): null;
}

export const askLookup = client<LookupProtocol>();
