import * as v from 'valibot';
import { BuildError } from '../build-error';
import { frameworkAddress } from '../source/framework';
import type { Manifests, PackageReader } from '../source/package-files';
import { isAbsolute, joinPath } from '../source/paths';
import { placeText, type Located, type SourceTree } from '../source/tree';
import type { Compiler } from './compiler';
import type { Lock } from './lock';
import { forResolver, parseManifest } from './manifest';
import { Groups, LockPlan, Step, type GitSource, type Group } from './resolver-replies';

export interface Graph {
  /** The root's Move.toml, with every named address filled in. */
  manifest: string;
  /** Only those that are compiled, after overrides. */
  dependencies: { group: Group; located: Located }[];
}

export interface Resolution {
  compiler: Compiler;
  reader: PackageReader;
  environment: string;
  lock: Lock;
  open(source: GitSource): Promise<Located>;
}

/**
 * The resolver reads a package's name off its modules. Each dependency can ask for a framework of
 * its own, of which one is used, so for Sui's a single line stands in until that one is known.
 */
async function sourcesOf(located: Located, reader: PackageReader): Promise<Record<string, string>> {
  const address = frameworkAddress(located.tree.place(located.path));
  if (address) return { 'sources/m.move': `module ${address}::m {}` };
  const [files = []] = await reader.sources([located]);
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}

const MOST_PACKAGES = 200;

/** The packages that Sui's own resolver picks: those of a current lock file, else the manifests'. */
export async function resolveGraph(root: Located, resolution: Resolution): Promise<Graph> {
  const files = await resolution.reader.manifests(root);
  return (await fromLock(root, files, resolution)) ?? fromManifests(root, resolution);
}

async function fromLock(
  root: Located,
  { 'Move.toml': rootMoveToml, 'Move.lock': moveLockToml }: Manifests,
  { compiler, reader, environment, open }: Resolution,
): Promise<Graph | null> {
  if (!moveLockToml) return null;
  const operation = 'lockfileFetchPlan';
  const plan = compiler.resolve({ operation, moveLockToml, environment }, LockPlan).packages;
  if (!plan) return null;
  checkCount(plan.length);
  const places = new Map<string, Located>();
  const packages = [];
  for (const pin of plan) {
    const { source } = pin;
    if (source.type === 'git') places.set(pin.id, await open(source));
    else if (source.type === 'local') places.set(pin.id, beside(root, source.local));
    else if (source.type !== 'root') return null;
    const located = places.get(pin.id);
    const files = located ? await reader.manifests(located) : { 'Move.toml': rootMoveToml };
    packages.push({ ...pin, files: { ...files, ...(await sourcesOf(located ?? root, reader)) } });
  }
  const input = { environment, rootMoveToml, modes: [], packages };
  const reply = compiler.resolve({ operation: 'lockfileResolvePackageGroups', input }, v.unknown());
  const groups = v.safeParse(Groups, reply);
  return groups.success ? graphOf(groups.output, ({ name }) => places.get(name)) : null;
}

/**
 * The resolver joins a `local` path to its parent's folder, and stops at the top without a word.
 * So it sees each tree as a repository of this made-up name, one folder down: a path that has lost
 * that folder has left the tree.
 */
const TREE = `tree-${crypto.randomUUID()}`;

async function fromManifests(root: Located, resolution: Resolution): Promise<Graph> {
  const { compiler, reader, environment, lock, open } = resolution;
  const trees: SourceTree[] = [];

  async function snapshot(located: Located) {
    const { tree, path } = located;
    if (!trees.includes(tree)) trees.push(tree);
    const files = await reader.manifests(located);
    const manifest = parseManifest(files['Move.toml'], placeText(tree.place(path)));
    for (const dependency of Object.values(manifest.dependencies)) {
      const local = typeof dependency === 'string' ? null : dependency.local;
      if (typeof local === 'string' && isAbsolute(local)) throw outside(located, local);
    }
    // Where the root was published must not change the address that it is built at.
    const kept = located === root ? {} : files;
    return {
      source: { type: 'git', git: TREE, rev: `${trees.indexOf(tree)}`, subdir: `${TREE}/${path}` },
      files: {
        ...kept,
        'Move.toml': forResolver(manifest, lock),
        ...(await sourcesOf(located, reader)),
      },
    };
  }

  function ownPlace(source: Group['source']): Located | undefined {
    if (source.type !== 'git' || source.git !== TREE) return undefined;
    const tree = trees[Number(source.rev)];
    const [top, ...rest] = joinPath('', source.subdir)?.split('/') ?? [];
    return tree && top === TREE ? { tree, path: rest.join('/') } : undefined;
  }

  const packages: object[] = [];
  const input = { environment, modes: [], root: await snapshot(root), packages };
  for (;;) {
    const step = compiler.resolve({ operation: 'manifestGraphResolvePackageGroups', input }, Step);
    if (step.status === 'ok') return graphOf(step, ({ source }) => ownPlace(source));
    if (step.status === 'error') {
      throw new BuildError('manifest', 'The dependencies cannot be resolved.', step.error);
    }
    checkCount(packages.length + step.requests.length);
    for (const { source, dependencyName, parentSource } of step.requests) {
      const located = source.git === TREE ? ownPlace(source) : await open(source);
      if (!located) throw outside(ownPlace(parentSource) ?? root, dependencyName);
      packages.push({ ...(await snapshot(located)), requestedSource: source });
    }
  }
}

function graphOf(
  { rootFiles, dependencies }: Groups,
  placeOf: (group: Group) => Located | undefined,
): Graph {
  return {
    manifest: rootFiles['Move.toml'],
    dependencies: dependencies.map((group) => {
      const located = placeOf(group);
      if (located) return { group, located };
      throw new BuildError('manifest', `The dependency ${group.name} has no source of its own.`);
    }),
  };
}

function beside(parent: Located, local: string): Located {
  const path = isAbsolute(local) ? null : joinPath(parent.path, local);
  if (path === null) throw outside(parent, local);
  return { tree: parent.tree, path };
}

function outside({ tree, path }: Located, dependency: string): BuildError {
  const top = tree.place('');
  return new BuildError(
    'manifest',
    `The dependency ${dependency} of ${placeText(tree.place(path))} is not a relative path within ${top.repository ? 'the repository' : top.path}.`,
  );
}

function checkCount(packages: number): void {
  if (packages <= MOST_PACKAGES) return;
  throw new BuildError('too-large', `The source has over ${MOST_PACKAGES} dependencies.`);
}
