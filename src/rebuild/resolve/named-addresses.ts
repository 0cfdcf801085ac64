import { BuildError } from '../build-error';
import type { GraphNode } from './graph';
import { isLegacy } from './manifest';
import { addressOf, UNPUBLISHED, whereIs } from './package';
import type { Placement } from './placement';

export type Addresses = Map<string, string>;

/**
 * The named addresses in each package's scope. An older manifest has those of all the packages
 * below it. A newer one calls each dependency by its own name for it, which is how `rename-from`
 * works. The root is at 0x0, as every Publish and Upgrade carries it.
 */
export function namedAddresses(
  nodes: [GraphNode, ...GraphNode[]],
  placements: Map<GraphNode, Placement>,
): Map<GraphNode, Addresses> {
  const addressFor = (node: GraphNode): string => placements.get(node)?.address ?? UNPUBLISHED;
  const scopes = new Map<GraphNode, Addresses>();
  const open = new Set<GraphNode>();

  function scopeOf(node: GraphNode): Addresses {
    const known = scopes.get(node);
    if (known) return known;
    if (open.has(node)) {
      throw new BuildError('manifest', `${whereIs(node.located)} depends on itself.`);
    }
    open.add(node);
    const below = node.edges.flatMap(({ target }) => [...scopeOf(target)]);
    const aliases = node.edges.map(
      ({ requirement, target }) => [requirement.name, addressFor(target)] as const,
    );
    const scope = new Map([
      ...below.reverse(),
      ...(isLegacy(node.manifest) ? [] : aliases),
      ...declared(node, addressFor(node), new Map(below)),
    ]);
    scopes.set(node, scope);
    return scope;
  }

  const [root] = nodes;
  const top = scopeOf(root);
  for (const [node, scope] of scopes) {
    for (const [name, value] of Object.entries(node.manifest.addresses ?? {})) {
      if (scope.has(name)) continue;
      const given = top.get(name);
      if (given) scope.set(name, given);
      else if (value !== '_') {
        const detail = `The address ${name} in ${whereIs(node.located)} is not an address.`;
        throw new BuildError('manifest', detail);
      }
    }
  }
  return scopes;
}

/** What a package's own manifest defines. A name that it gives the same value as its own moves with it. */
function declared(node: GraphNode, address: string, below: Addresses): [string, string][] {
  const { manifest, self, modules } = node;
  const written = Object.entries(manifest.addresses ?? {});
  const own = addressOf((self && manifest.addresses?.[self]) ?? '');
  const others = written.flatMap(([name, text]): [string, string][] => {
    const value = addressOf(text);
    // 0x0 for a dependency's address only says that it was not published yet.
    if (!value || (value === UNPUBLISHED && below.has(name))) return [];
    const isOwn = value === own && modules.some((it) => it.address === name);
    return [[name, isOwn ? address : value]];
  });
  return self ? [...others, [self, address]] : others;
}
