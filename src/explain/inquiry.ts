import type { UnavailableReason } from '../base/errors';
import type { PackageStatus } from '../verify/transaction-verdict';

/** A package's verdict so far, with what stands beside it. */
export interface PackageCheck {
  status: PackageStatus;
  name?: string | null;
  version?: number | null;
  latestVersion?: number | null;
  originalId?: string | null;
  /** From the attestation, and only when it is verified. */
  repository?: string | null;
  trustedRoot?: 'public' | 'custom';
  /** Milliseconds since 1970. */
  checkedAt?: number;
}

/** Why a part of the evidence could not be had. */
export interface Setback {
  /** Null where the answer was clear: there is no such thing, or the node refuses the request. */
  reason: UnavailableReason | null;
  /** It can name an endpoint, and an endpoint can hold an API key. Pages never get it. */
  problem: string;
}

/** One entry of one block list. */
export interface Listed {
  kind: 'package' | 'coin' | 'domain';
  subject: string;
  list: string;
  homepage: string;
  /** Milliseconds since 1970. */
  fetchedAt: number;
}

/** `code` is followed by a package's ID or MVR name. */
export type Part =
  'objects' | 'balances' | 'labels' | 'lists' | 'effects' | 'preview' | `code ${string}`;

/** What this installation found out for itself, and so no file can claim. */
export interface Inquiry {
  /** By package ID. */
  checks: Record<string, PackageCheck>;
  /** The parts of the evidence that were asked for and have not come. */
  parts: Partial<Record<Part, 'reading' | Setback>>;
  /** Whether services are asked at all. A package with no check yet is then waiting for one. */
  isLive: boolean;
  listed: Listed[];
  /** The block lists that are switched on, and of which there is no copy. */
  missingLists: string[];
}

export const NOTHING_ASKED: Inquiry = {
  checks: {},
  parts: {},
  isLive: false,
  listed: [],
  missingLists: [],
};

export function setbackOf({ parts }: Inquiry, part: Part): Setback | null {
  const state = parts[part];
  return state === undefined || state === 'reading' ? null : state;
}
