import type { UnavailableReason } from '../base/errors';
import { gradeOf, GRADES, verdictOfGrade, type Grade } from './grade';
import type { PublisherStatus, Reason, Verdict } from './report';

/** `upgraded`: the version that an Upgrade replaces. `type`: only a type names it. */
export type Role = 'published' | 'called' | 'dependency' | 'upgraded' | 'type';

/** How far the check of one package has come. */
export type PackageStatus =
  | {
      state: 'checked';
      verdict: Verdict;
      reason: Reason | null;
      publisher: PublisherStatus | null;
      /** The last two are past the cache's lifetime. `stale`: no newer verdict is on its way. */
      age: 'fresh' | 'refreshing' | 'stale';
    }
  | { state: 'pending' }
  | { state: 'not-package' }
  | { state: 'unknown'; reason: Reason };

export interface UsedPackage {
  /** A full ID, or an MVR name that is not resolved. */
  target: string;
  name: string | null;
  role: Role;
  status: PackageStatus;
}

/** A part of a transaction that was not read, and behind which any package could be. */
export type Gap =
  /** Not yet: the transaction, its names or its packages' dependencies are still being read. */
  | { kind: 'reading' }
  | {
      kind:
        | 'unread' // All of it.
        | 'unread-step' // A command or a type.
        | 'unread-created' // Which package it published.
        | 'over-limit';
      reason: UnavailableReason;
    }
  | { kind: 'unread-dependencies'; reason: UnavailableReason; target: string };

export interface TransactionFacts {
  packages: UsedPackage[];
  /** Each Publish and Upgrade that no package on the chain stands for. */
  newCode: { replaces: string | null }[];
  gaps: Gap[];
}

/** One thing that counts towards a transaction's verdict. */
export interface Cause {
  kind: Grade | 'stale' | 'not-package' | 'new-code' | Gap['kind'];
  grade: Grade;
  reason: Reason | null;
  /** These three are null unless it is about one package. */
  target: string | null;
  name: string | null;
  role: Role | null;
}

export interface TransactionVerdict {
  grade: Grade;
  /** `unavailable` while the grade is `pending`. */
  verdict: Verdict;
  reason: Reason | null;
  /** Every cause of that grade, the most telling first. Empty where it calls no package. */
  decidedBy: Cause[];
}

const NO_PACKAGE = { target: null, name: null, role: null };

/** A transaction is as good as the worst thing in it. With nothing in it, only Sui's code runs. */
export function transactionVerdict(facts: TransactionFacts): TransactionVerdict {
  const { packages, newCode, gaps } = facts;
  const causes = [
    ...newCode.map(({ replaces }) => newCodeCause(replaces, packages)),
    ...packages.map(packageCause).filter(counts),
    ...gaps.map((gap) => gapCause(gap, packages)),
  ];
  const grade = GRADES.find((each) => causes.some((cause) => cause.grade === each)) ?? 'system';
  const decidedBy = causes.filter((cause) => cause.grade === grade);
  return {
    grade,
    verdict: grade === 'pending' ? 'unavailable' : verdictOfGrade(grade),
    reason: decidedBy[0]?.reason ?? null,
    decidedBy,
  };
}

/** An old verdict can still warn, but it vouches for nothing. */
export function gradeOfStatus(status: PackageStatus): Grade {
  return weighStatus(status).grade;
}

function weighStatus(status: PackageStatus): Pick<Cause, 'kind' | 'grade' | 'reason'> {
  if (status.state === 'pending') return { kind: 'pending', grade: 'pending', reason: null };
  if (status.state === 'not-package')
    return { kind: 'not-package', grade: 'unavailable', reason: 'inconsistent-data' };
  if (status.state === 'unknown')
    return { kind: 'unavailable', grade: 'unavailable', reason: status.reason };
  const grade = gradeOf(status.verdict, status.publisher);
  if (status.age === 'fresh' || grade === 'failed' || grade === 'unavailable')
    return { kind: grade, grade, reason: status.reason };
  if (status.age === 'refreshing') return weighStatus({ state: 'pending' });
  return { kind: 'stale', grade: 'unavailable', reason: 'network' };
}

function packageCause({ target, name, role, status }: UsedPackage): Cause {
  return { ...weighStatus(status), target, name, role };
}

/** Code that does not run counts only where it has failed, or still might have. */
function counts({ role, grade }: Cause): boolean {
  if (role !== 'type' && role !== 'upgraded') return true;
  return grade === 'failed' || grade === 'unavailable' || grade === 'pending';
}

/** Of the version that it replaces, new code takes over the name and nothing else. */
function newCodeCause(replaces: string | null, packages: UsedPackage[]): Cause {
  const old = packages.find(({ target }) => target === replaces)?.status;
  const isNamed = old?.state === 'checked' && !['unregistered', 'system'].includes(old.verdict);
  return isNamed
    ? { kind: 'new-code', grade: 'registered', reason: 'no-provenance', ...NO_PACKAGE }
    : { kind: 'new-code', grade: 'unregistered', reason: null, ...NO_PACKAGE };
}

function gapCause(gap: Gap, packages: UsedPackage[]): Cause {
  if (gap.kind === 'reading') return { ...gap, grade: 'pending', reason: null, ...NO_PACKAGE };
  if (gap.kind !== 'unread-dependencies') return { ...gap, grade: 'unavailable', ...NO_PACKAGE };
  const { name = null, role = null } = packages.find(({ target }) => target === gap.target) ?? {};
  return { ...gap, grade: 'unavailable', name, role };
}
