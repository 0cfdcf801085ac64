import { diffModules } from '../../sui/bytecode/diff-modules';
import type { ModulesDiff } from '../../sui/bytecode/diff-types';
import type { MovePackage } from '../../sui/package';
import { BuildError } from '../build-error';
import type { BuiltFramework, Progress } from '../report';
import type { Resolution } from '../resolve/graph';
import type { SourcePackage } from '../resolve/package';
import { FRAMEWORK_FOLDER } from '../source/framework';
import type { SourceTree } from '../source/tree';
import { compileGraph } from './compile-graph';
import { loadCompiler, type LoadWasm } from './compiler';
import { planBuild, type Dependency, type Plan } from './dependencies';
import type { FrameworkChoice } from './frameworks';
import type { Generation } from './generations';

export interface Workshop extends Omit<Resolution, 'framework' | 'time' | 'linkage'> {
  root: SourcePackage;
  stored: Pick<MovePackage, 'modules' | 'linkage'>;
  loadWasm: LoadWasm;
  onProgress(progress: Progress): void;
  /** What has been compiled so far. Two ways to a framework often lead to the same files. */
  tried: Set<string>;
}

export interface Attempt {
  compiler: string;
  /** Null where the source needs none of Sui's own packages. */
  framework: BuiltFramework | null;
  dependencies: Dependency[];
  result: { modules: Map<string, Uint8Array>; diff: ModulesDiff } | BuildError;
  /** It failed for a reason that no other compiler or framework would mend. */
  isHopeless: boolean;
}

class NoFramework extends Error {}

/** One build, compared with the chain. Null where there is no such framework, or nothing new in it. */
export async function attemptBuild(
  workshop: Workshop,
  generation: Generation,
  choice: FrameworkChoice,
  time: string | null,
): Promise<Attempt | null> {
  const { root, stored, loadWasm, onProgress, tried } = workshop;
  const attempt: Omit<Attempt, 'result'> = {
    compiler: generation.version,
    framework: null,
    dependencies: [],
    isHopeless: false,
  };
  let opened: Promise<SourceTree> | undefined;

  async function openFramework(): Promise<SourceTree> {
    const tree = await choice.open();
    if (!tree || (await tree.entries(FRAMEWORK_FOLDER)).length === 0) throw new NoFramework();
    const { ref, commit } = tree.place('');
    attempt.framework = { revision: ref ?? `${commit}`, chosenBy: choice.chosenBy };
    return tree;
  }

  try {
    onProgress({ stage: 'resolving' });
    const framework = () => (opened ??= openFramework());
    const { linkage } = stored;
    const plan = await planBuild(root, stored, { ...workshop, linkage, framework, time });
    const inputs = `${generation.version} ${fingerprint(plan)}`;
    if (tried.has(inputs)) return null;
    tried.add(inputs);
    attempt.dependencies = plan.dependencies;
    onProgress({ stage: 'compiling', compiler: generation.version });
    const modules = await compileGraph(await loadCompiler(generation, loadWasm), plan);
    return { ...attempt, result: { modules, diff: diffModules(stored.modules, modules) } };
  } catch (error) {
    if (error instanceof NoFramework) return null;
    if (!(error instanceof BuildError) || error.kind === 'too-large') throw error;
    // A package of Sui's can be missing from one revision and be in another.
    const isHopeless = error.kind !== 'compile' && !error.message.includes(FRAMEWORK_FOLDER);
    return { ...attempt, result: error, isHopeless };
  }
}

function fingerprint({ dependencies }: Plan): string {
  return JSON.stringify(
    dependencies.map(({ placement, manifest, files }) => [
      placement.address,
      manifest.package.edition,
      files.map(({ id }) => id),
    ]),
  );
}
