import { bcs } from '@mysten/sui/bcs';
import { Fault, messageOf } from '../base/errors';
import { parseObject } from './package';

export interface StoredMoveObject {
  /** Null for a package. */
  move: typeof bcs.MoveObject.$inferType | null;
  /** Null for a kind of owner that is newer than the SDK. */
  owner: typeof bcs.Owner.$inferType | null;
}

const OWNER_KINDS = 5;

/** An object's bytes start with its data and then its owner's kind. */
const Head = bcs.struct('ObjectHead', { data: bcs.Data, ownerKind: bcs.u8() });

/** Sui adds kinds of owner from time to time, which takes nothing from the type and contents. */
export function parseMoveObject(objectBcs: Uint8Array): StoredMoveObject {
  const { data, ownerKind } = parseHead(objectBcs);
  const owner = ownerKind < OWNER_KINDS ? parseObject(objectBcs).owner : null;
  return { move: data.Move ?? null, owner };
}

function parseHead(objectBcs: Uint8Array): typeof Head.$inferType {
  try {
    return Head.parse(objectBcs);
  } catch (error) {
    throw new Fault('inconsistent-data', `The object's bytes cannot be read: ${messageOf(error)}`);
  }
}
