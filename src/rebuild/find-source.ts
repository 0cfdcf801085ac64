import type { BuiltSource } from './report';
import { findRecording } from './source/find-commit';
import { findPackage } from './source/find-package';
import { locate, namesNoRevision } from './source/locate';
import type { Located } from './source/tree';
import { idsOf, type Job } from './task';

/** The commit and folder to build, with whatever the choice leaves open filled in. */
export async function findSource(job: Job): Promise<{ located: Located; source: BuiltSource }> {
  const { source: choice, stored, repositories, publishedAt } = job;
  function found(located: Located, more: Partial<BuiltSource> = {}) {
    const source = { origin: choice.origin, ...located.tree.place(located.path), ...more };
    job.note({ source });
    return { located, source };
  }

  job.onProgress({ stage: 'locating' });
  const named = found(choice.origin === 'folder' ? choice : await locate(repositories, choice));
  const chain = { name: job.network, chainId: job.chainId };
  const modules = [...stored.modules.keys()];
  const tip = found(await findPackage(named.located, { chain, ids: idsOf(job), modules }));
  if (choice.origin === 'folder' || !namesNoRevision(choice)) return tip;

  job.onProgress({ stage: 'searching' });
  const wanted = { packageId: stored.id, chain, publishedAt };
  const recording = await findRecording(job.github, job.store, tip.located, wanted);
  if (!recording) return tip;
  const tree = repositories.fromHistory(recording.repository, recording.commit);
  return found({ tree, path: tip.located.path }, { recordedIn: recording.file });
}
