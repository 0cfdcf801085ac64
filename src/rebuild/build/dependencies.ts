import { fullId, isSystemPackage } from '../../sui/ids';
import type { Linkage, MovePackage } from '../../sui/package';
import type { BuiltDependency, LinkageDifference } from '../report';
import { chooseVersions } from '../resolve/choose-versions';
import { readGraph, type GraphNode, type Resolution } from '../resolve/graph';
import { namedAddresses, type Addresses } from '../resolve/named-addresses';
import { addressOf, type SourcePackage } from '../resolve/package';
import { placeDependencies, type Placement } from '../resolve/placement';

export interface Dependency extends GraphNode {
  name: string;
  scope: Addresses;
  placement: Placement;
  /** The source has it in several versions, and does not say which counts. */
  undecided: boolean;
  /** Where its source declares modules, whatever its manifest says of itself. */
  addresses: string[];
  framework: boolean;
}

/** All that a compiler is given. */
export interface Plan {
  root: SourcePackage & { scope: Addresses };
  dependencies: Dependency[];
}

const FRAMEWORK = new Map([
  ['std', fullId('1')],
  ['sui', fullId('2')],
]);

export async function planBuild(
  root: SourcePackage,
  stored: Pick<MovePackage, 'modules' | 'linkage'>,
  resolution: Resolution,
): Promise<Plan> {
  const { nodes, undecided } = chooseVersions(await readGraph(root, resolution), stored.linkage);
  const placements = placeDependencies(nodes, stored);
  const scopes = namedAddresses(nodes, placements);
  const scopeOf = (node: GraphNode): Addresses => scopes.get(node) ?? new Map();
  // A reader takes `sui::` and `std::` for the framework, wherever a manifest points them.
  const framework = new Set(
    [FRAMEWORK, ...scopes.values()].flatMap((scope) => [scope.get('std'), scope.get('sui')]),
  );
  const dependencies = [...placements].map(([node, placement]): Dependency => {
    const scope = scopeOf(node);
    const declared = node.modules.flatMap(
      ({ address }) => scope.get(address) ?? FRAMEWORK.get(address) ?? addressOf(address) ?? [],
    );
    const addresses = [...new Set(declared)];
    return {
      ...node,
      name: node.manifest.package.name,
      scope,
      placement,
      undecided: undecided.includes(node),
      addresses,
      framework: addresses.some((address) => framework.has(address)),
    };
  });
  return {
    root: { ...root, scope: scopeOf(nodes[0]) },
    dependencies: dependencies.sort((a, b) => a.name.localeCompare(b.name, 'en')),
  };
}

export function dependencyView(dependency: Dependency): BuiltDependency {
  const { name, located, framework, placement } = dependency;
  const bundled = placement.by === 'bundled' && { bundled: true };
  return { name, ...located.tree.place(located.path), framework, ...bundled };
}

/** Modules name a dependency by its first ID. Which version of it runs is in the linkage alone. */
export function linkageDifferences(
  linkage: Linkage[],
  dependencies: Dependency[],
): LinkageDifference[] {
  return linkage.flatMap(({ originalId, packageId }) => {
    if (isSystemPackage(originalId)) return [];
    const found = dependencies.find(({ addresses }) => addresses.includes(originalId));
    const inSource = found?.publication?.packageId ?? null;
    const dependency = found?.name ?? null;
    return inSource === packageId ? [] : [{ originalId, onChain: packageId, inSource, dependency }];
  });
}
