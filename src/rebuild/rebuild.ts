import type { Store } from '../lookup/cache/store';
import type { Github } from '../services/github/client';
import { diffModules } from '../sui/bytecode/diff-modules';
import type { ModulesDiff } from '../sui/bytecode/diff-types';
import type { MovePackage } from '../sui/package';
import { attemptBuild, type Attempt, type Workshop } from './build/attempt';
import { loadCompiler, type LoadWasm } from './build/compiler';
import { dependencyView, linkageDifferences } from './build/dependencies';
import { generationsFor, type Generation } from './build/generations';
import { environmentOf, readLock } from './build/lock';
import { parseManifest } from './build/manifest';
import { BuildError, failureOf } from './build-error';
import { functionSources } from './move/function-sources';
import { blankReport, type Progress, type RebuildReport } from './report';
import type { RepositoryChoice } from './source/choice';
import { findPackage, locate } from './source/locate';
import { createReader } from './source/package-files';
import { createRepositories } from './source/repositories';
import { placeText, type Located } from './source/tree';
import { foreignFrameworks, unconfirmedCommits } from './warnings';

export interface Task {
  network: string;
  stored: Pick<MovePackage, 'id' | 'modules' | 'linkage'>;
  source: RepositoryChoice | ({ origin: 'folder' } & Located);
}

export interface Tools {
  github: Github;
  store: Store;
  loadWasm: LoadWasm;
  onProgress(progress: Progress): void;
}

/** Builds the source and compares it with the package on chain. It blocks while it compiles. */
export async function rebuild(task: Task, tools: Tools): Promise<RebuildReport> {
  const { network, stored, source: choice } = task;
  const { github, store, onProgress } = tools;
  const repositories = createRepositories(github, store);
  const reader = createReader(onProgress);
  let report = blankReport(network, stored.id);
  try {
    onProgress({ stage: 'locating' });
    const named = choice.origin === 'folder' ? choice : await locate(repositories, choice);
    report = { ...report, source: { origin: choice.origin, ...named.tree.place(named.path) } };
    const root = await findPackage(named, [...stored.modules.keys()]);
    const source = { origin: choice.origin, ...root.tree.place(root.path) };
    report = { ...report, source };

    const manifests = await reader.manifests(root);
    const environment = environmentOf(network, manifests);
    const lock = readLock(manifests, environment);
    const recorded = lock.compiler;
    const { edition = null } = parseManifest(manifests['Move.toml'], placeText(source)).package;
    const workshop = { root, lock, environment, reader, repositories, onProgress };
    const generations = generationsFor(stored.modules.values(), { edition, recorded });
    const closest = await closestBuild(workshop, generations, stored.modules, tools.loadWasm);

    const { dependencies, files, result } = closest.attempt;
    report = {
      ...report,
      compiler: { used: closest.attempt.compiler, recorded },
      dependencies: dependencies.map(dependencyView),
      warnings: foreignFrameworks(dependencies),
    };
    if (result instanceof BuildError) throw result;
    report = { ...report, linkage: linkageDifferences(stored.linkage, dependencies) };
    if (!isEqual(closest.diff)) return { ...report, outcome: 'differs', differences: closest.diff };

    onProgress({ stage: 'confirming' });
    const doubts = await unconfirmedCommits({ github, store, repositories }, source, dependencies);
    return {
      ...report,
      outcome: 'reproduced',
      warnings: [...report.warnings, ...doubts],
      functions: functionSources(files, stored.modules),
    };
  } catch (error) {
    return { ...report, failure: failureOf(error) };
  }
}

interface Compared {
  attempt: Attempt;
  /** Null where it did not build. */
  diff: ModulesDiff | null;
}

/** A fault ends the search with no verdict, since an attempt that was not made might have matched. */
async function closestBuild(
  workshop: Workshop,
  [first, ...others]: [Generation, ...Generation[]],
  onChain: MovePackage['modules'],
  loadWasm: LoadWasm,
): Promise<Compared> {
  async function build(generation: Generation, framework: 'written' | 'own'): Promise<Compared> {
    const attempt = await attemptBuild(
      workshop,
      await loadCompiler(generation, loadWasm),
      framework,
    );
    const { result } = attempt;
    return { attempt, diff: result instanceof BuildError ? null : diffModules(onChain, result) };
  }

  async function buildWith(generation: Generation): Promise<Compared> {
    const written = await build(generation, 'written');
    if (isEqual(written.diff) || !written.attempt.otherFramework) return written;
    return closer(written, await build(generation, 'own'));
  }

  let closest = await buildWith(first);
  for (const generation of others) {
    if (!isEqual(closest.diff)) closest = closer(closest, await buildWith(generation));
  }
  return closest;
}

function isEqual(diff: ModulesDiff | null): boolean {
  return diff !== null && diff.modules.length === 0 && diff.unchangedModules > 0;
}

function closer(earlier: Compared, later: Compared): Compared {
  const distance = ({ diff }: Compared): number =>
    diff?.modules.reduce((sum, it) => sum + 1 + it.functions.length + it.other.length, 0) ??
    Infinity;
  return distance(later) < distance(earlier) ? later : earlier;
}
