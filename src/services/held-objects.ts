import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { Fault } from '../base/errors';
import { parseMoveObject } from '../sui/move-object';
import type { Owner } from '../sui/owner';
import { Base64, Id, Version } from '../sui/schemas';
import { fullName, typeText } from '../sui/values/move-type';
import { parseTypeTag } from '../sui/values/type-syntax';
import type { GraphqlClient } from './graphql';
import { SIGNATURES, Signatures } from './signatures';

/** A live Move object. `type` is spelled in full. */
export interface LiveObject {
  id: string;
  version: number;
  type: string;
  contents: Uint8Array;
  owner: Owner | null;
}

/** An object with what shows who holds it. */
export interface HeldObject extends LiveObject {
  /** The objects that own it, nearest first. A table or a bag is no object, and ends the list. */
  parents: LiveObject[];
  /** Of the last transaction that changed it. */
  signatures: Uint8Array[];
}

export const LIVE = 'address version objectBcs asMoveObject { contents { type { repr } } }';

const LiveFields = {
  address: Id,
  version: Version,
  objectBcs: Base64,
  asMoveObject: v.nullable(
    v.object({ contents: v.object({ type: v.object({ repr: v.string() }) }) }),
  ),
};
export const LiveNode = v.object(LiveFields);

/** Null for a package. */
export function liveObject(node: v.InferOutput<typeof LiveNode>): LiveObject | null {
  const move = parseMoveObject(base64Bytes(node.objectBcs));
  const tag = node.asMoveObject && parseTypeTag(node.asMoveObject.contents.type.repr);
  if (!move || !tag) return null;
  const { address: id, version } = node;
  return { id, version, type: typeText(tag, fullName), contents: move.contents, owner: move.owner };
}

const parent = (inner = ''): string =>
  `owner { ... on ObjectOwner { address { asObject { ${LIVE} ${inner} } } } }`;

const Parent = <Inner extends v.ObjectEntries>(inner: Inner) =>
  v.nullable(
    v.object({
      address: v.nullish(v.object({ asObject: v.nullable(v.object({ ...LiveFields, ...inner })) })),
    }),
  );

/** Two levels, since a dynamic object field puts a `Field` between an object and its parent. */
export const HELD = `${LIVE} ${parent(parent())} previousTransaction { ${SIGNATURES} }`;
export const OPTIONAL_IN_HELD = ['owner', 'previousTransaction'];

export const HeldNode = v.object({
  ...LiveFields,
  owner: Parent({ owner: Parent({}) }),
  previousTransaction: v.nullable(Signatures),
});

export function heldObject(id: string, node: v.InferOutput<typeof HeldNode>): HeldObject | null {
  if (node.address !== id) {
    throw new Fault('inconsistent-data', `The Sui node returned another object for ${id}.`);
  }
  const object = liveObject(node);
  const first = node.owner?.address?.asObject;
  const parents = [first, first?.owner?.address?.asObject].flatMap(
    (it) => (it && liveObject(it)) ?? [],
  );
  return object && { ...object, parents, signatures: node.previousTransaction ?? [] };
}

/** By ID. One that is deleted, wrapped or unknown is absent. */
export async function fetchHeldObjects(
  graphql: GraphqlClient,
  ids: string[],
): Promise<Map<string, HeldObject>> {
  if (ids.length === 0) return new Map();
  const { multiGetObjects: nodes } = await graphql.query(
    {
      name: 'HeldObjects',
      parameters: '$keys: [ObjectKey!]!',
      selection: `multiGetObjects(keys: $keys) { ${HELD} }`,
      schema: v.object({
        multiGetObjects: v.pipe(v.array(v.nullable(HeldNode)), v.length(ids.length)),
      }),
      optionalField: OPTIONAL_IN_HELD,
    },
    { keys: ids.map((address) => ({ address })) },
  );
  const found = ids.flatMap((id, at) => (nodes[at] && heldObject(id, nodes[at])) ?? []);
  return new Map(found.map((object) => [object.id, object]));
}
