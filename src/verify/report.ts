import type { UnavailableReason } from '../base/errors';
import type { Attestation } from '../provenance/attestation';

export const VERDICTS = [
  'failed',
  'unavailable',
  'unregistered',
  'registered',
  'verified',
  'system',
] as const;

/** `VERDICTS` lists them worst first. */
export type Verdict = (typeof VERDICTS)[number];

export type FailedReason =
  | 'malformed'
  | 'foreign-transaction'
  | 'signature'
  | 'builder'
  | 'source'
  | 'bytecode'
  | 'publisher';

export type RegisteredReason = 'no-provenance' | 'other-version';

export type Reason = FailedReason | RegisteredReason | UnavailableReason;

export const CHECK_IDS = [
  'record',
  'claim',
  'bundle',
  'signature',
  'builder',
  'source',
  'transaction',
  'bytecode',
] as const;

export type CheckId = (typeof CHECK_IDS)[number];

export interface CheckResult {
  id: CheckId;
  /** `absent`: nothing was claimed. `unknown`: we could not tell. `skipped`: it did not run. */
  outcome: 'passed' | 'failed' | 'absent' | 'unknown' | 'skipped';
  /** What was found, in a sentence. It can quote a stranger's text. */
  detail: string | null;
}

export type PublisherStatus = 'confirmed' | 'unconfirmed' | 'contradicted';

/** Whether the signing repository names this deployment as its own. */
export interface Publisher {
  status: PublisherStatus;
  /** What was found, in a sentence. It can quote a stranger's text. */
  detail: string;
}

/** How the package's code is known. */
export interface CodeProof {
  /** `proved`: from the ID, by hashes. `unproved`: the node's word. `refuted`: the two disagree. */
  status: 'proved' | 'unproved' | 'refuted';
  detail: string;
}

/** One row of a package's linkage table. */
export interface Dependency {
  originalId: string;
  packageId: string;
  version: number;
  name: string | null;
  /** Null until it is looked up, which an evidence file alone does not allow. */
  verdict: Verdict | null;
  reason: Reason | null;
  /** Present where the dependency's own report has a `publisher`. */
  publisher?: PublisherStatus;
}

/** What the publisher wrote in the registry. None of it is signed. */
export interface Listing {
  description: string | null;
  homepage: string | null;
  documentation: string | null;
  git: { repository: string; path: string; tag: string } | null;
}

export interface Report {
  reportVersion: 1;
  network: string;
  packageId: string;
  /** Null, like `originalId` and `latestVersion`, where the package could not be read. */
  version: number | null;
  name: string | null;
  verdict: Verdict;
  reason: Reason | null;
  /** What decided a verdict other than `verified`, in a sentence. */
  detail: string | null;
  /** Every check, in order. */
  checks: CheckResult[];
  /** Null where the package could not be read. */
  code: CodeProof | null;
  originalId: string | null;
  latestVersion: number | null;
  dependencies: Dependency[];
  listing: Listing | null;
  /** `custom` where a root other than Sigstore's public one was used. */
  trustedRoot: 'public' | 'custom';
  /** True where the provenance came from an earlier state of the registry entry. */
  fromHistory: boolean;
  /** Present once the signature holds, whatever the later checks found. */
  attestation?: Attestation;
  /** Present once every check has passed. */
  publisher?: Publisher;
}

export function worstFirst(a: Verdict, b: Verdict): number {
  return VERDICTS.indexOf(a) - VERDICTS.indexOf(b);
}
