import { fetchLineage } from '../../services/lineage';
import { isSystemPackage } from '../../sui/ids';
import { parseMoveObject, type StoredMoveObject } from '../../sui/move-object';
import { fateIn, parseUpgradeCap, UPGRADE_CAP_TYPE } from '../../sui/upgrade-cap';
import { fullName } from '../../sui/values/move-type';
import type { LineageEntry } from '../../verify/evidence';
import type { Lookup } from '../lookup';
import { fetchLastEffects, fetchLiveObject } from './cap-queries';
import { capInRegistry, capInReleases, destroyedAtPublish, isIn, type CapTrace } from './find-cap';
import type { AuthorityView, CapHolder, UpgradePolicy } from './views';

const POLICIES = new Map<number, UpgradePolicy>([
  [0, 'compatible'],
  [128, 'additive'],
  [192, 'dependencies-only'],
]);

const NOT_FOUND = view(null, { kind: 'unknown', why: 'cap-not-found' });

/** Who can upgrade a package, and how far. A service's fault throws: it never reads as "gone". */
export async function readAuthority(
  lookup: Lookup,
  packageId: string,
  name?: string,
): Promise<AuthorityView> {
  if (isSystemPackage(packageId)) return view(null, { kind: 'system' });
  // For an ID that is no package, this throws the error that says so.
  await lookup.movePackage(packageId);
  const lineage = await fetchLineage(lookup.graphql, packageId);

  const released = await capInReleases(lookup, lineage, packageId);
  if (released) return followCap(lookup, lineage, released);

  const transaction = await destroyedAtPublish(lookup, lineage[0]?.packageId ?? packageId);
  if (transaction) return view(null, { kind: 'destroyed', transaction });

  const registered = await capInRegistry(lookup, lineage, packageId, name);
  return registered ? followCap(lookup, lineage, registered) : NOT_FOUND;
}

async function followCap(
  { graphql }: Lookup,
  lineage: LineageEntry[],
  { capId, proven, destroyedBy }: CapTrace,
): Promise<AuthorityView> {
  if (destroyedBy) return view(capId, { kind: 'destroyed', transaction: destroyedBy });
  const live = await fetchLiveObject(graphql, capId);
  if (live) return liveCap(live, lineage, capId);
  if (!proven) return NOT_FOUND;

  const last = await fetchLastEffects(graphql, capId);
  const fate = last && fateIn(last.effectsBcs, capId);
  if (!fate) return view(capId, { kind: 'unknown', why: 'history-missing' });
  return view(capId, { kind: fate, transaction: last.digest });
}

function liveCap(objectBcs: Uint8Array, lineage: LineageEntry[], capId: string): AuthorityView {
  const { move, owner } = parseMoveObject(objectBcs);
  const type = move?.type.Other;
  if (!move || !type || fullName({ ...type, package: type.address }) !== UPGRADE_CAP_TYPE) {
    return NOT_FOUND;
  }
  const cap = parseUpgradeCap(move.contents);
  if (cap.id !== capId || !isIn(lineage, cap.packageId)) return NOT_FOUND;
  return { ...view(capId, holderOf(owner)), policy: POLICIES.get(cap.policy) ?? 'unknown' };
}

function holderOf(owner: StoredMoveObject['owner']): CapHolder {
  switch (owner?.$kind) {
    case undefined:
      return { kind: 'unknown', why: 'cap-not-found' };
    case 'AddressOwner':
      return { kind: 'address', address: owner.AddressOwner };
    case 'ConsensusAddressOwner':
      return { kind: 'address', address: owner.ConsensusAddressOwner.owner };
    case 'ObjectOwner':
      return { kind: 'object', objectId: owner.ObjectOwner };
    case 'Shared':
      return { kind: 'shared' };
    case 'Immutable':
      return { kind: 'frozen' };
  }
}

function view(capId: string | null, holder: CapHolder): AuthorityView {
  const immutable = holder.kind === 'destroyed' || holder.kind === 'frozen';
  return { immutable, capId, policy: null, holder };
}
