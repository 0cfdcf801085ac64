import type { GraphqlClient } from '../services/graphql';
import type { MvrClient } from '../services/mvr';
import type { ObjectKind } from '../services/sui-objects';
import type { Network } from '../sites/network';
import type { CheckedPackage } from '../verify/code-proof';
import type { Evidence } from '../verify/evidence';
import type { Dependency, Report } from '../verify/report';
import type { LiveResult } from './evidence/verify-live';
import type { Answer } from './summary';

export interface Checked {
  report: Report;
  checkedAt: number;
  stale: boolean;
  /** Why a refresh failed. The report is then the one that the cache had. */
  refreshFault?: string;
}

export interface CheckOptions {
  /** Use this name's record, and no other name that the package has. */
  name?: string | undefined;
  /** Ask the services even if the cache has a fresh answer. */
  refresh?: boolean | undefined;
}

/** Everything about the packages of one network: batched, shared between callers and cached. */
export interface Lookup {
  network: Network;
  graphql: GraphqlClient;
  mvr: MvrClient;
  kind(id: string): Promise<ObjectKind>;
  /** A fault gives an `unavailable` report. Throws an `InputError` if the ID is no package. */
  check(packageId: string, options?: CheckOptions): Promise<Checked>;
  /** What `check` judged. Throws a `Fault` where it could not be gathered. */
  evidence(packageId: string, options?: CheckOptions): Promise<Evidence>;
  /** The verdict of evidence that the caller put together. It is not cached. */
  judge(evidence: Evidence): Promise<LiveResult>;
  /** The code, held against its transaction, with no wait for the registry. Throws a `Fault` or `InputError`. */
  movePackage(packageId: string): Promise<CheckedPackage>;
  dependencies(packageId: string): Promise<Dependency[]>;
  /** The ID behind `@org/app` or `@org/app/2`. Throws an `InputError` if there is none. */
  resolveName(name: string): Promise<string>;
  /** Where each target stands. With `wait`, holds the reply until there is news, for a few seconds. */
  answers(targets: string[], wait: boolean): Promise<Answer[]>;
}
