import * as v from 'valibot';
import { Fault, InputError } from '../../base/errors';
import type { Owner } from '../../sui/owner';
import { Base64, Id, Version } from '../../sui/schemas';
import { TypeText } from '../../sui/values/type-schemas';
import type { Lookup } from '../lookup';
import type { ObjectView } from './views';

const OwnerReply = v.nullable(
  v.object({ __typename: v.string(), address: v.nullish(v.object({ address: Id })) }),
);

const Reply = v.object({
  object: v.nullable(
    v.object({
      address: Id,
      version: Version,
      owner: OwnerReply,
      asMoveObject: v.nullable(
        v.object({
          contents: v.object({
            bcs: Base64,
            type: v.object({ repr: TypeText, layout: v.unknown() }),
          }),
        }),
      ),
    }),
  ),
});

/** An object as it is now. Objects change, so nothing here is cached. */
export async function readObject(lookup: Lookup, objectId: string): Promise<ObjectView> {
  const { object } = await lookup.graphql.query(
    {
      name: 'InspectObject',
      parameters: '$id: SuiAddress!',
      selection: `object(address: $id) { address version
        owner { __typename
          ... on AddressOwner { address { address } }
          ... on ConsensusAddressOwner { address { address } }
          ... on ObjectOwner { address { address } } }
        asMoveObject { contents { bcs type { repr layout } } } }`,
      schema: Reply,
      optionalField: ['layout', 'owner'],
    },
    { id: objectId },
  );
  if (!object) {
    throw new InputError(
      `There is no object ${objectId} on ${lookup.network.name}. It may have been deleted, or wrapped in another.`,
    );
  }
  if (object.address !== objectId || !object.asMoveObject) {
    throw new Fault('inconsistent-data', `The Sui node did not return the object ${objectId}.`);
  }
  const { bcs, type } = object.asMoveObject.contents;
  const { version, owner } = object;
  return { objectId, version, type: type.repr, owner: ownerOf(owner), bcs, layout: type.layout };
}

function ownerOf(owner: v.InferOutput<typeof OwnerReply>): Owner | null {
  if (owner?.__typename === 'Shared') return { kind: 'shared' };
  if (owner?.__typename === 'Immutable') return { kind: 'immutable' };
  if (!owner?.address) return null;
  const kind = owner.__typename === 'ObjectOwner' ? 'object' : 'address';
  return { kind, id: owner.address.address };
}
