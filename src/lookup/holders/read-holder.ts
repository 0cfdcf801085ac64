import type { GraphqlClient } from '../../services/graphql';
import type { HeldObject } from '../../services/held-objects';
import { readAccount } from './read-account';
import type { Holder } from './views';
import { addressOwning, keeperOf, wrapperOf } from './wrapper';

/** Who has an object, in at most one round trip. Null for a kind of owner that is newer than us. */
export async function readHolder(
  graphql: GraphqlClient,
  object: HeldObject,
): Promise<Holder | null> {
  const { owner, parents, signatures } = object;
  const address = addressOwning(object);
  if (address !== null) return readAccount(graphql, address, signatures);
  if (owner?.$kind === 'Shared') return { kind: 'shared' };
  if (owner?.$kind === 'Immutable') return { kind: 'frozen' };
  if (owner?.$kind !== 'ObjectOwner') return null;
  const keeper = keeperOf(parents);
  return { kind: 'object', objectId: owner.ObjectOwner, wrapper: keeper && wrapperOf(keeper) };
}
