import { Fault } from '../../base/errors';
import { readPools } from '../../sui/bytecode/pools';
import { readDirectory } from '../../sui/bytecode/tables';
import { fullId, isSystemPackage } from '../../sui/ids';
import type { MovePackage } from '../../sui/package';
import type { GraphNode } from './graph';
import { addressOf, UNPUBLISHED } from './package';

/** The address at which a dependency is compiled, and how that is known. */
export interface Placement {
  address: string;
  /**
   * `recorded`: by its own files. `linked`: they record none, and the package on chain uses modules
   * of its names there. `bundled`: its modules were published as part of the package. `unknown`:
   * none of these, so it has a made-up address, as Sui gives it.
   */
  by: 'recorded' | 'linked' | 'bundled' | 'unknown';
}

export function placeDependencies(
  [root, ...dependencies]: [GraphNode, ...GraphNode[]],
  { modules, linkage }: Pick<MovePackage, 'modules' | 'linkage'>,
): Map<GraphNode, Placement> {
  const own = new Set(root.modules.map(({ name }) => name));
  const recorded = new Set(dependencies.map((it) => it.publication?.originalId));
  const unclaimed = linkage
    .map(({ originalId }) => originalId)
    .filter((id) => !recorded.has(id) && !isSystemPackage(id));
  const used = unclaimed.length > 0 ? usedModules(modules) : new Map<string, Set<string>>();

  function place(node: GraphNode, index: number): Placement {
    if (node.publication) return { address: node.publication.originalId, by: 'recorded' };
    // An older manifest can leave the address to whoever depends on it.
    const given = addressOf((node.self && root.manifest.addresses?.[node.self]) ?? '');
    if (given && given !== UNPUBLISHED) return { address: given, by: 'recorded' };
    const names = new Set(node.modules.map(({ name }) => name));
    const [match, another] = unclaimed.filter((id) => isAmong(used.get(id), names));
    if (match && !another) return { address: match, by: 'linked' };
    if ([...names].some((name) => modules.has(name) && !own.has(name))) {
      return { address: UNPUBLISHED, by: 'bundled' };
    }
    return { address: fullId((0x1000 + index).toString(16)), by: 'unknown' };
  }

  return new Map(dependencies.map((node, index) => [node, place(node, index)]));
}

/** The names of the modules that this code refers to, by their address. */
function usedModules(modules: MovePackage['modules']): Map<string, Set<string>> {
  const used = new Map<string, Set<string>>();
  for (const bytes of modules.values()) {
    try {
      for (const { package: id, module } of readPools(readDirectory(bytes)).modules) {
        used.set(id, (used.get(id) ?? new Set<string>()).add(module));
      }
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  return used;
}

function isAmong(some: Set<string> | undefined, all: Set<string>): boolean {
  return !!some && [...some].every((name) => all.has(name));
}
