import { packageClaim, readClaim, type Claim } from '../../provenance/claim';
import { findCreatedId } from '../../sui/digests';
import { isSystemPackage } from '../../sui/ids';
import type { MovePackage } from '../../sui/package';
import type { Evidence } from '../evidence';
import { isWholeLineage } from '../lineage';
import { failed, unavailable, type Outcome, type Stop } from '../outcome';

export const SYSTEM: Stop = {
  verdict: 'system',
  reason: null,
  detail: 'System packages come with the protocol, and have no publisher.',
};

/** The claim that the evidence puts forward: the one from the registry's history, else today's. */
export function claimOf({ registry, history }: Evidence): Claim | null {
  if (!registry) return null;
  return history ? packageClaim(history.metadata) : readClaim(registry);
}

/** The claimed transaction is the one that created this package. */
export function checkClaim(evidence: Evidence, stored: MovePackage): Outcome<Claim> {
  if (isSystemPackage(stored.id)) return SYSTEM;
  if (!evidence.registry) {
    return { verdict: 'unregistered', reason: null, detail: 'No name points to this package.' };
  }
  const claim = claimOf(evidence);
  if (!claim) {
    const detail = 'The name record holds no provenance.';
    return { verdict: 'registered', reason: 'no-provenance', detail };
  }
  if (claim.transaction === null) {
    return failed('malformed', 'The claimed transaction is not a digest.');
  }
  if (claim.transaction !== stored.transaction)
    return otherTransaction(evidence, claim.transaction);
  return { value: claim, detail: `The provenance names transaction ${claim.transaction}.` };
}

function otherTransaction(evidence: Evidence, claimed: string): Stop {
  const { lineage, packageId } = evidence;
  // An ID derives from its transaction, which settles the matter where the node's word does not.
  const createdId =
    lineage.find((entry) => entry.transaction === claimed)?.packageId ??
    findCreatedId(claimed, [packageId, ...lineage.map((entry) => entry.packageId)]);
  if (createdId === packageId) {
    return unavailable(
      'inconsistent-data',
      'The node names the wrong transaction for this package.',
    );
  }
  const other = lineage.find((entry) => entry.packageId === createdId);
  if (other) {
    const detail = `The provenance is for version ${other.version}.`;
    return { verdict: 'registered', reason: 'other-version', detail };
  }
  if (!isWholeLineage(lineage, packageId)) {
    return unavailable('inconsistent-data', 'The list of versions is not whole.');
  }
  if (evidence.claimedTransactionKnown === false) {
    return unavailable('transaction-missing', `The node does not know transaction ${claimed}.`);
  }
  return failed(
    'foreign-transaction',
    `Transaction ${claimed} created no version of this package.`,
  );
}
