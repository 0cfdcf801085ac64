import type { LiveObject } from '../../services/held-objects';
import { fullId } from '../../sui/ids';
import { wrapperRule } from '../../sui/known-wrappers';
import type { Wrapper } from './views';

const FIELD = `${fullId('2')}::dynamic_field::Field<`;

/** A dynamic field has no rules of its own: they are those of the object that it hangs from. */
export function keeperOf(nearestFirst: LiveObject[]): LiveObject | null {
  return nearestFirst.find(({ type }) => !type.startsWith(FIELD)) ?? null;
}

export function addressOwning({ owner }: LiveObject): string | null {
  return owner?.AddressOwner ?? owner?.ConsensusAddressOwner?.owner ?? null;
}

export function wrapperOf(object: LiveObject): Wrapper {
  const { id: objectId, type, contents } = object;
  const packageId = type.slice(0, type.indexOf('::'));
  return {
    objectId,
    type,
    packageId,
    rule: wrapperRule(type, contents),
    owner: addressOwning(object),
  };
}
