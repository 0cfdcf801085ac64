import { base64 } from '@scure/base';
import { once } from '../base/once';
import { typedStore } from '../lookup/cache/typed-store';
import { closestBuild, isEqual } from './build/closest-build';
import { dependencyView, linkageDifferences } from './build/dependencies';
import { frameworksFor } from './build/frameworks';
import { generationsFor } from './build/generations';
import { BuildError, failureOf } from './build-error';
import { guessesOf, judge } from './doubts';
import { findSource } from './find-source';
import { functionSources } from './move/function-sources';
import { blankReport, type BuiltSource, type RebuildReport } from './report';
import { requirements } from './resolve/manifest';
import { describePackage, whereIs, withSources } from './resolve/package';
import { writtenFramework } from './resolve/pins';
import { environmentOf } from './resolve/publication';
import { parseGithubUrl } from './source/github-url';
import { namesNoRevision } from './source/locate';
import { createReader } from './source/package-files';
import { createRepositories } from './source/repositories';
import { createRevisions } from './source/revisions';
import type { Located } from './source/tree';
import { idsOf, type Job, type Task, type Tools } from './task';
import { foreignFrameworks, outsideModules, unconfirmedCommits } from './warnings';

/** Builds the source and compares it with the package on chain. It blocks while it compiles. */
export async function rebuild(task: Task, tools: Tools): Promise<RebuildReport> {
  const { github, store } = tools;
  const revisions = createRevisions(github, store, task.stored.id);
  const repositories = createRepositories(github, store, revisions);
  const report = blankReport(task.network, task.stored.id);
  const job: Job = { ...task, ...tools, repositories, note: (part) => Object.assign(report, part) };
  try {
    await buildAndCompare(job, await findSource(job));
    return report;
  } catch (error) {
    const failure = failureOf(error);
    if (failure.retryAt) await revisions.suspend(failure.retryAt);
    return { ...report, failure };
  }
}

async function buildAndCompare(
  job: Job,
  { located, source }: { located: Located; source: BuiltSource },
): Promise<void> {
  const { stored, network, chainId, repositories, note } = job;
  const reader = createReader(job.onProgress);
  const described = await describePackage(located, reader);
  const environment = environmentOf(described, { network, chainId, ids: idsOf(job) });
  const { manifest } = described;
  const needed = requirements(manifest, environment.name, whereIs(located));
  const [files = []] = await reader.sources([located]);
  const root = withSources(described, files);

  const recorded = environment.compiler;
  const times = once<Promise<string | null>>();
  const publishedAt = async () => job.publishedAt ?? times('', () => commitTime(job, source));
  const written = writtenFramework(root, environment.name, needed);
  const edition = manifest.package.edition ?? null;
  const attempt = await closestBuild(
    { ...job, root, reader, environment, tried: new Set() },
    {
      generations: generationsFor(stored.modules.values(), { edition, recorded }),
      frameworks: (it) => frameworksFor(it, { written, recorded, network, publishedAt }, job),
      publishedAt,
    },
  );

  const { compiler: used, framework, dependencies, result } = attempt;
  const warnings = [...foreignFrameworks(dependencies), ...outsideModules(located, dependencies)];
  const views = dependencies.map(dependencyView);
  note({ compiler: { used, recorded }, framework, dependencies: views, warnings });
  if (result instanceof BuildError) throw result;
  note({ linkage: linkageDifferences(stored.linkage, dependencies) });
  if (!isEqual(attempt)) {
    const guesses = guessesOf(attempt, {
      recorded,
      isCommitGuessed: job.source.origin !== 'folder' && namesNoRevision(job.source),
      isMoving: (tree) => tree !== located.tree && repositories.isMoving(tree),
    });
    const builtModules = result.diff.modules.flatMap(({ name }) => {
      const bytes = result.modules.get(name);
      return bytes ? base64.encode(bytes) : [];
    });
    return note({
      ...judge(stored.modules, result, guesses),
      differences: result.diff,
      builtModules,
    });
  }

  job.onProgress({ stage: 'confirming' });
  warnings.push(...(await unconfirmedCommits(job, source, dependencies)));
  const bundled = dependencies.filter(
    (it) => it.placement.by === 'bundled' && it.located.tree === located.tree,
  );
  const own = [root, ...bundled].flatMap((it) => it.files);
  note({ outcome: 'reproduced', functions: functionSources(own, stored.modules) });
}

/** Stands in for the time of publishing where no node gave it, as with an evidence file. */
async function commitTime({ github, store }: Tools, { repository, commit }: BuiltSource) {
  const name = parseGithubUrl(repository ?? '')?.repository;
  if (!name || !commit) return null;
  const times = typedStore<string>(store, 'github-1/commit-time');
  const time =
    (await times.get(commit)) ?? (await github.history(name, commit, { perPage: 1 }))[0]?.time;
  if (time) await times.put(commit, time);
  return time ?? null;
}
