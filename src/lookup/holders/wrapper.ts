import type { LiveObject } from '../../services/held-objects';
import { wrapperRule } from '../../sui/known-wrappers';
import { FIELD_TYPE } from '../../sui/move-object';
import { owningAddress } from '../../sui/owner';
import type { Wrapper } from './views';

/** A dynamic field has no rules of its own: they are those of the object that it hangs from. */
export function keeperOf(nearestFirst: LiveObject[]): LiveObject | null {
  return nearestFirst.find(({ type }) => !type.startsWith(`${FIELD_TYPE}<`)) ?? null;
}

export function wrapperOf(object: LiveObject): Wrapper {
  const { id: objectId, type, contents } = object;
  const packageId = type.slice(0, type.indexOf('::'));
  return {
    objectId,
    type,
    packageId,
    rule: wrapperRule(type, contents),
    owner: owningAddress(object.owner),
  };
}
