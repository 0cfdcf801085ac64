import { BuildError } from '../build-error';
import type { Progress } from '../report';
import { parseGithubUrl } from '../source/github-url';
import type { PackageReader, SourceFile } from '../source/package-files';
import { joinPath } from '../source/paths';
import type { Repositories } from '../source/repositories';
import { placeText, type Located } from '../source/tree';
import { compileGraph } from './compile-graph';
import type { Compiler } from './compiler';
import { describeDependencies, type Dependency } from './dependencies';
import { isSystemSource, type Lock } from './lock';
import { parseManifest } from './manifest';
import { resolveGraph } from './resolve';
import type { GitSource } from './resolver-replies';

export interface Workshop {
  root: Located;
  lock: Lock;
  environment: string;
  reader: PackageReader;
  repositories: Repositories;
  onProgress(progress: Progress): void;
}

export interface Attempt {
  compiler: string;
  /** Whether the source asked for a framework other than the compiler's own. */
  otherFramework: boolean;
  files: SourceFile[];
  dependencies: Dependency[];
  result: Map<string, Uint8Array> | BuildError;
}

/**
 * One build with one compiler. `written` takes the framework that the source names. Most name a
 * branch, which has since moved past what an older compiler can read, so `own` takes the compiler's.
 */
export async function attemptBuild(
  { root, lock, environment, reader, repositories, onProgress }: Workshop,
  compiler: Compiler,
  framework: 'written' | 'own',
): Promise<Attempt> {
  const { version, framework: own } = compiler.generation;
  const attempt = { compiler: version, otherFramework: false };
  let files: SourceFile[] = [];
  let dependencies: Dependency[] = [];

  function revisionOf(source: GitSource): string {
    if (!isSystemSource(source)) return source.rev;
    const written = source.rev === own ? (lock.framework ?? own) : source.rev;
    attempt.otherFramework ||= written !== own;
    return framework === 'own' ? own : written;
  }

  async function open(source: GitSource): Promise<Located> {
    const repository = parseGithubUrl(source.git)?.repository;
    const path = joinPath('', source.subdir);
    if (!repository) {
      throw new BuildError('unsupported', `A dependency is not on github.com: ${source.git}`);
    }
    if (path === null) {
      throw new BuildError('manifest', `The path ${source.subdir} leads out of ${repository}.`);
    }
    return { tree: await repositories.open(repository, revisionOf(source)), path };
  }

  try {
    onProgress({ stage: 'resolving' });
    const graph = await resolveGraph(root, { compiler, reader, environment, lock, open });
    const manifest = parseManifest(graph.manifest, placeText(root.tree.place(root.path)));
    const places = graph.dependencies.map(({ located }) => located);
    const [rootFiles = [], ...others] = await reader.sources([root, ...places]);
    files = rootFiles;
    dependencies = describeDependencies(graph, others, manifest.addresses ?? {});
    onProgress({ stage: 'compiling', compiler: version });
    const { name } = manifest.package;
    const result = compileGraph(compiler, { name, manifest: graph.manifest, files }, dependencies);
    return { ...attempt, files, dependencies, result };
  } catch (error) {
    if (!(error instanceof BuildError) || error.kind === 'too-large') throw error;
    return { ...attempt, files, dependencies, result: error };
  }
}
