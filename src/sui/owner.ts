import type { bcs } from '@mysten/sui/bcs';

/**
 * Who has an object. `address` covers those that one address owns and that are sequenced as shared
 * ones are. Where an owner can be null, it is of a kind that is newer than this code.
 */
export type Owner = { kind: 'address' | 'object'; id: string } | { kind: 'shared' | 'immutable' };

export function ownerFromBcs(owner: typeof bcs.Owner.$inferType): Owner {
  const address = owner.AddressOwner ?? owner.ConsensusAddressOwner?.owner;
  if (address) return { kind: 'address', id: address };
  if (owner.ObjectOwner) return { kind: 'object', id: owner.ObjectOwner };
  return { kind: owner.Shared ? 'shared' : 'immutable' };
}

export function owningAddress(owner: Owner | null | undefined): string | null {
  return owner?.kind === 'address' ? owner.id : null;
}
