import { base64Bytes } from '../../base/base64';
import { messageOf } from '../../base/errors';
import { objectDigest } from '../../sui/digests';
import { FRAMEWORK } from '../../sui/ids';
import { SUI_TYPE } from '../../sui/known-coins';
import { COIN_TYPE, parseMoveObject, STAKE_TYPE, type MoveObject } from '../../sui/move-object';
import { parsePackage, type MovePackage } from '../../sui/package';
import { damagedEvidence } from '../evidence';

export const TOKEN_TYPE = `${FRAMEWORK}::token::Token`;

/** One version of an object, as the evidence has it. */
export interface ChainObject extends MoveObject {
  isCoin: boolean;
  /** These two are null unless it is a coin, a token or a stake. */
  coinType: string | null;
  amount: bigint | null;
  /** Worked out from its bytes. */
  digest(): string;
}

export interface ObjectSet {
  /** Each ID's versions, newest first. */
  versions: Map<string, ChainObject[]>;
  packages: MovePackage[];
}

const PLAIN_TYPE = /^[\w:<>, ]{1,20000}$/;

/** `field` names the list in an error. Throws an `InputError` for bytes that are no object. */
export function readObjects(encoded: string[], field: string): ObjectSet {
  const set: ObjectSet = { versions: new Map(), packages: [] };
  encoded.forEach((text, at) => {
    try {
      const object = readChainObject(base64Bytes(text));
      if ('modules' in object) set.packages.push(object);
      else if (!set.versions.get(object.id)?.push(object)) set.versions.set(object.id, [object]);
    } catch (error) {
      throw damagedEvidence(`${field}.${at}: ${messageOf(error)}`);
    }
  });
  for (const all of set.versions.values())
    all.sort((a, b) => Number(b.version) - Number(a.version));
  return set;
}

/** Throws for bytes that no chain could hold. */
export function readChainObject(bytes: Uint8Array): ChainObject | MovePackage {
  const object = parseMoveObject(bytes);
  if (!object) return parsePackage(bytes);
  const { type, contents } = object;
  if (!PLAIN_TYPE.test(type)) throw new Error("The object's type is not a Move type.");
  const coinType = argumentOf(type, COIN_TYPE);
  const unit = type === STAKE_TYPE ? SUI_TYPE : (coinType ?? argumentOf(type, TOKEN_TYPE));
  if (unit !== null && contents.length !== (type === STAKE_TYPE ? 80 : 40))
    throw new Error(`The contents of ${object.id} do not fit its type.`);
  let digest: string | undefined;
  return {
    ...object,
    isCoin: coinType !== null,
    coinType: unit,
    amount: unit === null ? null : lastU64(contents),
    digest: () => (digest ??= objectDigest(bytes)),
  };
}

/** `T`, where `type` is `outer<T>`. */
export function argumentOf(type: string, outer: string): string | null {
  return type.startsWith(outer) && type[outer.length] === '<'
    ? type.slice(outer.length + 1, -1)
    : null;
}

export function lastU64(bytes: Uint8Array): bigint {
  return new DataView(bytes.buffer, bytes.byteOffset).getBigUint64(bytes.length - 8, true);
}

/** The object that a reference names. Bytes with another digest are not believed. */
export function findObject(
  { versions }: ObjectSet,
  reference: { objectId: string; version?: string | null; digest?: string | null },
): ChainObject | null {
  const { objectId, version = null, digest = null } = reference;
  const fits = (object: ChainObject): boolean =>
    version === null || (digest === null ? object.version === version : object.digest() === digest);
  return versions.get(objectId)?.find(fits) ?? null;
}
