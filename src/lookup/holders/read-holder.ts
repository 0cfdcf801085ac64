import type { GraphqlClient } from '../../services/graphql';
import type { HeldObject } from '../../services/held-objects';
import { readAccount } from './read-account';
import type { Holder } from './views';
import { keeperOf, wrapperOf } from './wrapper';

/** Who has an object, in at most one round trip. Null for a kind of owner that is newer than us. */
export async function readHolder(
  graphql: GraphqlClient,
  object: HeldObject,
): Promise<Holder | null> {
  const { owner, parents, signatures } = object;
  if (owner?.kind === 'address') return readAccount(graphql, owner.id, signatures);
  if (owner?.kind === 'shared') return { kind: 'shared' };
  if (owner?.kind === 'immutable') return { kind: 'frozen' };
  if (owner?.kind !== 'object') return null;
  const keeper = keeperOf(parents);
  return { kind: 'object', objectId: owner.id, wrapper: keeper && wrapperOf(keeper) };
}
