import { bcs } from '@mysten/sui/bcs';
import { Fault } from '../base/errors';
import { hexText } from '../base/hex';
import { readBcs } from './bounded-reader';
import { ByteReader } from './byte-reader';
import { FRAMEWORK, SUI_SYSTEM } from './ids';
import { SUI_TYPE } from './known-coins';
import { ownerFromBcs, type Owner } from './owner';
import { checkObjectSize } from './package';
import { readTypeTag } from './values/read-type-tag';

/** An object that is not a package. */
export interface MoveObject {
  id: string;
  version: string;
  /** Spelled in full. Its names have not been checked to be Move identifiers. */
  type: string;
  contents: Uint8Array;
  owner: Owner | null;
}

export const COIN_TYPE = `${FRAMEWORK}::coin::Coin`;
export const BALANCE_TYPE = `${FRAMEWORK}::balance::Balance`;
export const FIELD_TYPE = `${FRAMEWORK}::dynamic_field::Field`;
export const STAKE_TYPE = `${SUI_SYSTEM}::staking_pool::StakedSui`;

const PACKAGE = 1;
const OWNER_KINDS = 5;
/** After the owner come the last transaction's digest and the storage rebate. */
const TAIL_BYTES = 33 + 8;

/**
 * Null for a package. Throws a `Fault`. The SDK's reader refuses the kinds of owner that Sui adds
 * from time to time, though they take nothing from the type and the contents.
 */
export function parseMoveObject(objectBcs: Uint8Array): MoveObject | null {
  checkObjectSize(objectBcs);
  const reader = new ByteReader(objectBcs, "The object's bytes");
  const kind = reader.byte();
  if (kind === PACKAGE) return null;
  if (kind > PACKAGE) reader.fail('it is neither an object nor a package');
  const type = readObjectType(reader);
  reader.bool();
  const version = String(reader.integer(8));
  const contents = reader.byteVector();
  if (contents.length < 32) reader.fail('it has no ID');
  const id = `0x${hexText(contents.subarray(0, 32))}`;
  return { id, version, type, contents, owner: readOwner(reader.bytes(reader.remaining)) };
}

/** Coins, stakes and address balances have short forms of their own. */
function readObjectType(reader: ByteReader): string {
  const form = reader.uleb();
  if (form === 0) return readTypeTag(reader, { isStruct: true });
  if (form === 1) return `${COIN_TYPE}<${SUI_TYPE}>`;
  if (form === 2) return STAKE_TYPE;
  if (form === 3) return `${COIN_TYPE}<${readTypeTag(reader)}>`;
  if (form > 5) reader.fail('its type is of an unknown form');
  const key = `${FRAMEWORK}::accumulator::Key<${BALANCE_TYPE}<${form === 4 ? SUI_TYPE : readTypeTag(reader)}>>`;
  return `${FIELD_TYPE}<${key}, ${FRAMEWORK}::accumulator::U128>`;
}

function readOwner(bytes: Uint8Array): Owner | null {
  if ((bytes[0] ?? 0) >= OWNER_KINDS) return null;
  try {
    const { value, trailing } = readBcs(bcs.Owner, bytes);
    if (trailing === TAIL_BYTES) return ownerFromBcs(value);
  } catch {
    // Said below.
  }
  throw new Fault('inconsistent-data', "The object's bytes cannot be read: their end is damaged.");
}
