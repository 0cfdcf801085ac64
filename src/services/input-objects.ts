import { base58 } from '@scure/base';
import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { Fault } from '../base/errors';
import { hexText } from '../base/hex';
import type { ObjectFact } from '../movements/facts';
import { blake2b256 } from '../sui/digests';
import { parseMoveObject } from '../sui/move-object';
import { Base64 } from '../sui/schemas';
import type { ObjectReference } from '../sui/transaction/transaction';
import type { GraphqlClient } from './graphql';
import { inBatches, type Gathered } from './in-batches';
import { coinTypeOf, Contents, NAME_FIELDS, OPTIONAL_NAME_FIELDS, TypeName } from './object-fields';

/** This many keys, with their versions, fit in a request of 5,000 bytes. */
const BATCH = 40;

const OBJECT_PREFIX = new TextEncoder().encode('Object::');

const Found = v.nullable(
  v.object({
    objectBcs: v.nullable(Base64),
    asMoveObject: v.nullable(v.object({ contents: v.nullable(Contents) })),
  }),
);

/** Each object at the version that its reference pins, or else as it is now. */
export function fetchInputObjects(
  graphql: GraphqlClient,
  references: readonly ObjectReference[],
): Promise<Gathered<ObjectFact>> {
  return inBatches(references, BATCH, async (batch) => {
    const { multiGetObjects } = await graphql.query(
      {
        name: 'InputObjects',
        parameters: '$keys: [ObjectKey!]!',
        selection: `multiGetObjects(keys: $keys) {
          objectBcs asMoveObject { contents { type { repr } ${NAME_FIELDS} } } }`,
        schema: v.object({ multiGetObjects: v.pipe(v.array(Found), v.length(batch.length)) }),
        optionalField: OPTIONAL_NAME_FIELDS,
      },
      { keys: batch.map(keyOf) },
    );
    return batch.flatMap((reference, at): [string, ObjectFact][] => {
      const { objectBcs, asMoveObject } = multiGetObjects[at] ?? {};
      if (!objectBcs || !asMoveObject?.contents) return [];
      const fact = factOf(reference, base64Bytes(objectBcs), asMoveObject.contents.name);
      return fact ? [[reference.objectId, fact]] : [];
    });
  });
}

function keyOf({ objectId: address, version, digest }: ObjectReference) {
  const isPinned = version !== null && digest !== null && Number.isSafeInteger(Number(version));
  return isPinned ? { address, version: Number(version) } : { address };
}

/** Null for bytes that are not the object that the transaction names, by its ID and its digest. */
function factOf(named: ObjectReference, bytes: Uint8Array, name: string | null): ObjectFact | null {
  const move = parseMoveObject(bytes);
  const owner = move?.owner;
  if (!move || `0x${hexText(move.contents.subarray(0, 32))}` !== named.objectId) return null;
  const digest = base58.encode(blake2b256(OBJECT_PREFIX, bytes));
  if (named.version !== null && named.digest !== null && digest !== named.digest) return null;
  const type = v.safeParse(TypeName, move.type);
  if (!type.success) return null;
  const coinType = coinTypeOf(type.output);
  if (coinType !== null && move.contents.length !== 40)
    throw new Fault('inconsistent-data', `The Sui node gave a malformed coin, ${named.objectId}.`);
  const view = new DataView(move.contents.buffer, move.contents.byteOffset);
  return {
    type: type.output,
    owner:
      owner?.kind === 'address'
        ? owner.id
        : !owner || owner.kind === 'object'
          ? 'other'
          : owner.kind,
    coinType,
    amount: coinType === null ? null : String(view.getBigUint64(32, true)),
    name: coinType === null ? name : null,
  };
}
