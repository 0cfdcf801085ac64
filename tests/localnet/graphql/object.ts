import { bcs } from '@mysten/sui/bcs';
import { extract } from '../chain/display';
import { base64 } from '../chain/hashes';
import { objectDigest, type Owner, type StoredObject } from '../chain/records';
import type { View } from '../chain/view';
import { addressNode } from './address';
import { connection, withinVersions } from './connection';
import { packageNode } from './package';
import { transactionNode } from './transaction';
import { contentsNode, valueNode, valueOf } from './value';

export function objectNode(view: View, object: StoredObject | null) {
  if (!object) return null;
  const { id, version, move } = object;
  const otherVersions = (keep: (other: number) => boolean) =>
    connection(
      (args) => view.versions(id).filter((o) => keep(o.version) && withinVersions(args)(o)),
      (other) => objectNode(view, other),
    );
  return {
    ...addressNode(view, id),
    version,
    digest: () => objectDigest(object),
    objectBcs: (_, { newerOwners }) =>
      base64(newerOwners.includes(id) ? withNewerOwner(object) : object.bytes()),
    owner(_, { newerOwners }) {
      if (newerOwners.includes(id)) throw new Error('Unsupported kind of owner');
      return ownerNode(view, object.owner);
    },
    storageRebate: '0',
    previousTransaction: () => transactionNode(view, object.previousTransaction),
    objectVersionsBefore: otherVersions((other) => other < version),
    objectVersionsAfter: otherVersions((other) => other > version),
    asMovePackage: () => packageNode(view, object),
    asMoveObject: () => (move ? moveObjectNode(view, object) : null),
  };
}

function moveObjectNode(view: View, object: StoredObject) {
  const isField = /^0x0{63}2::dynamic_field::Field</.test(object.move!.type);
  return {
    ...objectNode(view, object),
    contents: () => contentsNode(view, object),
    hasPublicTransfer: object.move!.hasPublicTransfer,
    asDynamicField: () => (isField ? dynamicFieldNode(view, object) : null),
  };
}

export function dynamicFieldNode(view: View, object: StoredObject | null) {
  if (!object) return null;
  const part = (name: string) => () => valueNode(view, extract(valueOf(view, object), name));
  return { ...moveObjectNode(view, object), name: part('name'), value: part('value') };
}

function ownerNode(view: View, owner: Owner) {
  const { AddressOwner, ObjectOwner, Shared, ConsensusAddressOwner: consensus } = owner;
  const held = (__typename: string, by: string) => ({ __typename, address: addressNode(view, by) });
  if (AddressOwner) return held('AddressOwner', AddressOwner);
  if (ObjectOwner) return held('ObjectOwner', ObjectOwner);
  if (consensus) {
    const startVersion = Number(consensus.startVersion);
    return { ...held('ConsensusAddressOwner', consensus.owner), startVersion };
  }
  if (!Shared) return { __typename: 'Immutable', _: null };
  return { __typename: 'Shared', initialSharedVersion: Number(Shared.initialSharedVersion) };
}

/** The bytes with an owner of the kind after the SDK's last, whose fields are of no known shape. */
function withNewerOwner(object: StoredObject): Uint8Array {
  const bytes = object.bytes();
  const owner = bcs.Data.serialize(bcs.Data.parse(bytes)).toBytes().length;
  const rest = owner + bcs.Owner.serialize(object.owner).toBytes().length;
  return Buffer.concat([
    bytes.slice(0, owner),
    Buffer.of(5),
    Buffer.alloc(50, 1),
    bytes.slice(rest),
  ]);
}
