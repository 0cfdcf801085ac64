import type { Linkage } from '../../sui/package';
import { BuildError } from '../build-error';
import type { PackageReader } from '../source/package-files';
import type { Repositories } from '../source/repositories';
import type { Located, SourceTree } from '../source/tree';
import { withImplicit } from './implicit';
import type { Pin } from './lock';
import { requirements, type Requirement } from './manifest';
import { openGit, openLocal } from './open-source';
import { describePackage, isSameName, whereIs, withSources, type SourcePackage } from './package';
import { fitsPin, listedFor, pinnedFor, systemFolder } from './pins';
import { parsePublication, publicationOf, type Environment, type Publication } from './publication';
import { registrySource, type Registry } from './registry-source';

export interface Resolution {
  reader: PackageReader;
  repositories: Repositories;
  registry: Registry | null;
  environment: Environment;
  linkage: Linkage[];
  /** Every package that is part of Sui is taken from this one commit, whoever asks for it. */
  framework(): Promise<SourceTree>;
  /** Branches are taken as they were at this time. Null: as they are. */
  time: string | null;
}

export interface GraphNode extends SourcePackage {
  publication: Publication | null;
  edges: Edge[];
}

export interface Edge {
  requirement: Requirement;
  target: GraphNode;
}

/** A package whose dependencies have yet to be read, with what it inherits from above. */
interface Visit {
  node: GraphNode;
  environment: string;
  pin: Pin | null;
  overrides: Edge[];
}

const MOST_PACKAGES = 200;

/** Every package that the root leads to, nearest first, the root among them. */
export async function readGraph(
  root: SourcePackage,
  resolution: Resolution,
): Promise<[GraphNode, ...GraphNode[]]> {
  const { reader, repositories, registry, environment, linkage, time } = resolution;
  const top: GraphNode = { ...root, publication: null, edges: [] };
  const pins = root.lock.pinned.get(environment.name);
  const visits: Visit[] = [
    { node: top, environment: environment.name, pin: pins?.root ?? null, overrides: [] },
  ];

  /** The root's lock decides, as in Sui. A dependency's own is the next best word. */
  function registryPin(node: GraphNode, name: string, all: Requirement[]) {
    const { listed } = root.lock;
    const inRoot = node === top ? listed.root : listed.byId.get(node.manifest.package.name);
    const fromRoot = listedFor(listed, inRoot ?? null, all).get(name)?.source;
    if (fromRoot) return { source: fromRoot, base: root.located };
    const own = node.lock.pinned.get(environment.name);
    const pin =
      pinnedFor(own, own?.root ?? null, name) ??
      listedFor(node.lock.listed, node.lock.listed.root, all).get(name);
    return pin?.source ? { source: pin.source, base: node.located } : null;
  }

  async function locate(node: GraphNode, needed: Requirement, all: Requirement[], pin: Pin | null) {
    const { name, source: written } = needed;
    const locked =
      pin?.source && fitsPin(written, pin.source)
        ? { source: pin.source, base: root.located }
        : 'registry' in written && registryPin(node, name, all);
    const { source, base } = locked || { source: written, base: node.located };
    const path = systemFolder(written) ?? systemFolder(source);
    if (path) return { tree: await resolution.framework(), path };
    if ('local' in source) return openLocal(base, source.local, name);
    if ('system' in source) {
      throw new BuildError('manifest', `Sui has no system package "${source.system}".`);
    }
    const git = 'git' in source ? source : await registrySource(registry, source.registry, linkage);
    return openGit(repositories, git, name, time);
  }

  async function load(located: Located, requirement: Requirement): Promise<GraphNode> {
    if (visits.length > MOST_PACKAGES) {
      throw new BuildError('too-large', `The source has over ${MOST_PACKAGES} dependencies.`);
    }
    const described = await describePackage(located, reader);
    const [files = []] = await reader.sources([located]);
    const found = withSources(described, files);
    const chain = { name: requirement.environment, chainId: environment.chainId };
    const [given] = requirement.published ? parsePublication(requirement.published) : [];
    return { ...found, publication: given ?? publicationOf(found, chain, linkage), edges: [] };
  }

  for (const { node, environment: name, pin: parentPin, overrides: inherited } of visits) {
    const written = requirements(node.manifest, name, whereIs(node.located));
    const all = withImplicit(node, written, name, linkage);
    const overrides = [...inherited];
    for (const requirement of all) {
      // What is overridden is not fetched: its source may well be gone.
      let target = inherited.find((it) => replaces(it, requirement))?.target;
      if (!target) {
        const pin = pinnedFor(pins, parentPin, requirement.name);
        const located = await locate(node, requirement, all, pin);
        target = visits.find((it) => isSamePlace(it.node.located, located))?.node;
        if (!target) {
          target = await load(located, requirement);
          visits.push({ node: target, environment: requirement.environment, pin, overrides });
        }
      }
      node.edges.push({ requirement, target });
      if (requirement.override) overrides.push({ requirement, target });
    }
  }
  return [top, ...visits.slice(1).map(({ node }) => node)];
}

/** By name, as older manifests have it. Two that only share an ID are told apart once both are read. */
function replaces({ requirement: { source }, target }: Edge, needed: Requirement): boolean {
  const bare = (name: string): string => name.replace(/\/\d+$/, '');
  if ('registry' in source && 'registry' in needed.source) {
    return bare(source.registry) === bare(needed.source.registry);
  }
  const { name } = target.manifest.package;
  if (!('registry' in needed.source)) return needed.name === name;
  return [name, target.self ?? name].some((it) => isSameName(it, needed.name));
}

function isSamePlace(a: Located, b: Located): boolean {
  const [one, other] = [a.tree.place(a.path), b.tree.place(b.path)];
  const isSameRepository = one.repository?.toLowerCase() === other.repository?.toLowerCase();
  return isSameRepository && one.commit === other.commit && one.path === other.path;
}
