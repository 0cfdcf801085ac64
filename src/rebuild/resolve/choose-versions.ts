import type { Linkage } from '../../sui/package';
import type { GraphNode } from './graph';
import { isLegacy } from './manifest';

export interface Chosen {
  /** The root, and one version of each package that it needs. Edges lead only to these. */
  nodes: [GraphNode, ...GraphNode[]];
  /** Those that the source has in several versions, with no override to say which counts. */
  undecided: GraphNode[];
}

/**
 * Versions of one package share an original ID, or else a name in an older manifest. The override
 * nearest the root wins. With none Sui refuses, but branches that have parted may have been one
 * commit when the package was built, so the version that the chain links is taken.
 */
export function chooseVersions([root, ...others]: Chosen['nodes'], linkage: Linkage[]): Chosen {
  const overriding = [root, ...others].flatMap(({ edges }) =>
    edges.flatMap(({ requirement, target }) => (requirement.override ? target : [])),
  );
  const isLinked = ({ publication }: GraphNode): boolean =>
    linkage.some(({ packageId }) => packageId === publication?.packageId);
  const undecided = new Set<GraphNode>();

  function winner(node: GraphNode): GraphNode {
    const versions = others.filter((other) => isSamePackage(node, other));
    const override = overriding.find((it) => versions.includes(it));
    if (override || versions.length < 2) return override ?? node;
    const chosen = versions.find(isLinked) ?? versions[0] ?? node;
    undecided.add(chosen);
    return chosen;
  }

  const kept = new Set([root]);
  for (const node of kept) {
    node.edges = node.edges.map((edge) => ({ ...edge, target: winner(edge.target) }));
    for (const { target } of node.edges) kept.add(target);
  }
  return { nodes: [root, ...[...kept].slice(1)], undecided: [...undecided] };
}

function isSamePackage(a: GraphNode, b: GraphNode): boolean {
  if (a.publication && b.publication) return a.publication.originalId === b.publication.originalId;
  const isSameName = a.manifest.package.name === b.manifest.package.name;
  return a === b || (isSameName && isLegacy(a.manifest) && isLegacy(b.manifest));
}
