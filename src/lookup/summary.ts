import { mayPass } from '../base/errors';
import { gradeOf, type Grade } from '../verify/grade';
import type { CodeProof, PublisherStatus, Reason, Report, Verdict } from '../verify/report';
import type { ControlChange } from './control';

/** What happened to a watched package since the person last dismissed its changes. */
export type WatchChange =
  | { kind: 'upgraded'; from: number; to: number }
  | { kind: 'lost-provenance' }
  | { kind: 'other-repository'; from: string; to: string }
  | ControlChange;

/** A rebuild in this browser reproduced the package from this commit. It is no part of the verdict. */
export interface SourceMark {
  repository: string;
  commit: string;
  /** `user`: the person named the repository, and the publisher did not. */
  origin: 'attestation' | 'registry' | 'user';
  /** The code that it was compared with was the node's word, and not proved from its ID. */
  codeUnproved?: boolean | undefined;
  /** The chain links a dependency at another version than the source pins, or one that it lacks. */
  otherDependencies?: boolean | undefined;
}

/** The part of a report that a badge, a card or a row in a list needs. */
export interface Summary {
  network: string;
  packageId: string;
  name: string | null;
  version: number | null;
  latestVersion: number | null;
  originalId: string | null;
  verdict: Verdict;
  reason: Reason | null;
  publisher: PublisherStatus | null;
  code: CodeProof['status'] | null;
  /** From the attestation, and only when `verified`. */
  repository: string | null;
  commit: string | null;
  trustedRoot: 'public' | 'custom';
  /** Milliseconds since 1970. */
  checkedAt: number;
  changes: WatchChange[];
  /** Never on a `failed` package. */
  sourceMatch?: SourceMark;
  /** The block lists that have it. It is no part of the verdict. */
  listedBy?: string[];
}

/** What the chain says of a package while the registry is still being searched for its name. */
export interface KnownSoFar {
  version: number;
  latestVersion: number;
}

/** Where the lookup of one target, a full ID or an MVR name, stands. */
export type Answer =
  /** Not known yet to be a package or not. */
  | { state: 'waiting' }
  /** A package whose verdict is not in yet. `known`: the verdict waits for the index of names. */
  | { state: 'pending'; packageId: string; known?: KnownSoFar }
  /** `stale`: the summary is past the cache's lifetime. `refreshing`: a new one is on its way. */
  | { state: 'package'; summary: Summary; refreshing: boolean; stale?: true }
  | { state: 'not-package' }
  /** A fault kept us from learning whether it is a package. */
  | { state: 'unknown'; reason: Reason };

export function isFinal(answer: Answer): boolean {
  if (answer.state === 'package') return !answer.refreshing;
  return answer.state === 'not-package' || answer.state === 'unknown';
}

/** Whether asking again could bring the verdict that a fault has kept back. */
export function mayRecover(answer: Answer): boolean {
  if (answer.state !== 'package') return answer.state === 'unknown';
  const { verdict, reason } = answer.summary;
  return verdict === 'unavailable' && mayPass(reason);
}

/** Null: it is not a package. */
export function gradeOfAnswer(answer: Answer): Grade | null {
  if (answer.state === 'package') return gradeOf(answer.summary.verdict, answer.summary.publisher);
  if (answer.state === 'unknown') return 'unavailable';
  return answer.state === 'not-package' ? null : 'pending';
}

export function summaryOf(report: Report, checkedAt: number): Summary {
  const { network, packageId, name, version, latestVersion, originalId } = report;
  const { verdict, reason, trustedRoot } = report;
  const attestation = verdict === 'verified' ? report.attestation : undefined;
  return {
    network,
    packageId,
    name,
    version,
    latestVersion,
    originalId,
    verdict,
    reason,
    trustedRoot,
    checkedAt,
    publisher: report.publisher?.status ?? null,
    code: report.code?.status ?? null,
    repository: attestation?.repository ?? null,
    commit: attestation?.commit ?? null,
    changes: [],
  };
}
