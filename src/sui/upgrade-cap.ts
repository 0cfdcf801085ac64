import { bcs } from '@mysten/sui/bcs';
import { bytesToHex } from '@noble/hashes/utils.js';
import { readBcs } from './bounded-reader';
import { ByteReader } from './byte-reader';
import { FRAMEWORK } from './ids';

export const UPGRADE_CAP_TYPE = `${FRAMEWORK}::package::UpgradeCap`;

/** From loosest to tightest. A policy can only tighten. */
export type UpgradePolicy = 'compatible' | 'additive' | 'dependencies-only' | 'unknown';

export interface UpgradeCap {
  id: string;
  /** The newest version of the lineage that it controls. */
  packageId: string;
  policy: number;
}

/** Reads the contents of a `0x2::package::UpgradeCap`. Bad bytes throw a `Fault`. */
export function parseUpgradeCap(contents: Uint8Array): UpgradeCap {
  const reader = new ByteReader(contents, 'The UpgradeCap');
  const id = `0x${bytesToHex(reader.bytes(32))}`;
  const packageId = `0x${bytesToHex(reader.bytes(32))}`;
  reader.integer(8);
  const policy = reader.byte();
  reader.end();
  return { id, packageId, policy };
}

/** What a transaction did with an object that it took out of sight. Null if it did neither. */
export function fateIn(effectsBcs: Uint8Array, objectId: string): 'destroyed' | 'wrapped' | null {
  const effects = parseEffects(effectsBcs);
  if (effects?.V1) {
    const { deleted, unwrappedThenDeleted, wrapped } = effects.V1;
    const isIn = (list: { objectId: string }[]) => list.some((it) => it.objectId === objectId);
    if (isIn(deleted) || isIn(unwrappedThenDeleted)) return 'destroyed';
    return isIn(wrapped) ? 'wrapped' : null;
  }
  const change = effects?.V2?.changedObjects.find(([id]) => id === objectId)?.[1];
  if (change?.outputState.$kind !== 'NotExist') return null;
  return change.idOperation.$kind === 'Deleted' ? 'destroyed' : 'wrapped';
}

/** The Move objects that a transaction created or changed. */
export function writtenIn(effectsBcs: Uint8Array): string[] {
  const effects = parseEffects(effectsBcs);
  if (effects?.V1) {
    const { created, mutated, unwrapped } = effects.V1;
    return [...created, ...mutated, ...unwrapped].map(([{ objectId }]) => objectId);
  }
  const changes = effects?.V2?.changedObjects ?? [];
  return changes.flatMap(([id, { outputState }]) => (outputState.ObjectWrite ? id : []));
}

function parseEffects(bytes: Uint8Array): typeof bcs.TransactionEffects.$inferType | null {
  try {
    return readBcs(bcs.TransactionEffects, bytes).value;
  } catch {
    return null; // A newer format proves nothing to us.
  }
}
