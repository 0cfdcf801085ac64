import { bcs } from '@mysten/sui/bcs';
import { Fault, messageOf } from '../base/errors';
import { LIMITS } from '../base/limits';
import { readBcs } from './bounded-reader';
import { moduleIdentity } from './bytecode/self-address';

export interface Linkage {
  originalId: string;
  packageId: string;
  version: number;
}

/** A package as the chain stores it. */
export interface MovePackage {
  id: string;
  version: number;
  modules: Map<string, Uint8Array>;
  linkage: Linkage[];
  /** The versions that first defined its types, by which the chain names those types. */
  definingIds: string[];
  /** The transaction that the node says created it. */
  transaction: string;
}

/** Reads a package object. Bytes that are anything else are a fault of whoever served them. */
export function parsePackage(objectBcs: Uint8Array): MovePackage {
  const object = parseObject(objectBcs);
  const stored = object.data.Package;
  if (!stored) throw new Fault('inconsistent-data', 'The object is not a package.');
  if (Math.max(stored.moduleMap.size, stored.linkageTable.size) > LIMITS.modules) {
    const limit = `${LIMITS.modules} modules or dependencies`;
    throw new Fault('too-large', `The package is over the limit of ${limit}.`);
  }
  return {
    id: stored.id,
    version: Number(stored.version),
    modules: stored.moduleMap,
    linkage: [...stored.linkageTable].map(([originalId, { upgradedId, upgradedVersion }]) => ({
      originalId,
      packageId: upgradedId,
      version: Number(upgradedVersion),
    })),
    definingIds: [...new Set(stored.typeOriginTable.map((origin) => origin.package))],
    transaction: object.previousTransaction,
  };
}

/** Every version's modules carry the ID of the first. Bad bytes throw a `Fault`. */
export function originalIdOf({ id, modules }: MovePackage): string {
  const [module] = modules.values();
  return module ? moduleIdentity(module).address : id;
}

export function checkObjectSize(objectBcs: Uint8Array): void {
  if (objectBcs.length > LIMITS.objectBytes) {
    const limit = LIMITS.objectBytes / 2 ** 20;
    throw new Fault('too-large', `The object is over the limit of ${limit} MB.`);
  }
}

export function parseObject(objectBcs: Uint8Array): typeof bcs.Object.$inferType {
  checkObjectSize(objectBcs);
  try {
    return readBcs(bcs.Object, objectBcs).value;
  } catch (error) {
    throw new Fault('inconsistent-data', `The object's bytes cannot be read: ${messageOf(error)}`);
  }
}
