import { base64Bytes } from '../../base/base64';
import type { DependencyChange } from '../../lookup/facts/views';
import { askRebuild } from '../../protocol/rebuild';
import { nameModules } from '../../sui/bytecode/name-modules';
import { isSystemPackage } from '../../sui/ids';

/** A package's modules, and where the functions that they call can be read. */
export interface Bytecode {
  network: string;
  /** Null for code that is not on chain. */
  packageId: string | null;
  modules: ReadonlyMap<string, Uint8Array>;
  /** The version of each dependency that runs, by the ID that the code names. */
  linked: ReadonlyMap<string, string>;
}

export async function storedBytecode(network: string, packageId: string): Promise<Bytecode> {
  const { modules, linkage } = await askRebuild('rebuildInput', { network, packageId });
  return {
    network,
    packageId,
    modules: new Map(modules.map(([name, text]) => [name, base64Bytes(text)])),
    linked: new Map(linkage.map((row) => [row.originalId, row.packageId])),
  };
}

/** The Base64 modules of a Publish. A dependency at a later version is not named by its own ID. */
export function publishedBytecode(network: string, modules: string[], ids: string[]): Bytecode {
  const linked = new Map(ids.map((id) => [id, id]));
  return { network, packageId: null, modules: nameModules(modules.map(base64Bytes)), linked };
}

/** Base64 modules that would take the place of `stored`, with these changes to its dependencies. */
export function replacingBytecode(
  stored: Bytecode,
  modules: string[],
  changes: DependencyChange[] = [],
): Bytecode {
  const linked = new Map(stored.linked);
  for (const { originalId, after } of changes) {
    if (after) linked.set(originalId, after.packageId);
    else linked.delete(originalId);
  }
  return { ...publishedBytecode(stored.network, modules, []), linked };
}

/** The package that runs when this code calls one at `address`. Null if that is not known. */
export function linkedPackage({ linked }: Bytecode, address: string): string | null {
  return linked.get(address) ?? (isSystemPackage(address) ? address : null);
}
