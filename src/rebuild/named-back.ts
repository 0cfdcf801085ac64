import { base64Bytes } from '../base/base64';
import type { Store } from '../lookup/cache/store';
import { createRepositoryCache } from '../lookup/evidence/repository-cache';
import { DEPLOYMENT_FILES } from '../provenance/deployment-files';
import { githubName, listedSource } from '../provenance/listed-source';
import type { Github } from '../services/github/client';
import { parsePackage } from '../sui/package';
import { checkedPackage } from '../verify/code-proof';
import type { Evidence, RepositoryFile } from '../verify/evidence';
import { deploymentOf, publisherIn } from '../verify/publisher';
import { BuildError, failureOf } from './build-error';
import { deploymentFiles, findPackage } from './source/find-package';
import { repositoryUrl } from './source/github-url';
import { childPath } from './source/paths';
import { createRepositories } from './source/repositories';
import { createRevisions } from './source/revisions';

/** Whether the repository in a package's listing names that package in turn. */
export interface NamedBack {
  /** `unknown`: it could not be asked. Neither that nor `not-named` is an accusation. */
  status: 'named' | 'not-named' | 'unknown';
  repository: string;
  /** What was found, in a sentence. It can quote a stranger's text. */
  detail: string;
}

interface Options {
  github: Github;
  store: Store;
  chainId: string | null;
  /** Files of the default branch that were read before this are read again. */
  notBefore: number;
}

/**
 * Null where the listing names no repository on GitHub. Only the default branch is read: the
 * listing's commit is a stranger's choice, and GitHub serves any fork's under the parent's name.
 */
export async function readNamedBack(
  evidence: Evidence,
  { github, store, chainId, notBefore }: Options,
): Promise<NamedBack | null> {
  const listed = listedSource(evidence.registry?.git_info ?? null);
  const name = githubName(listed.repository);
  if (!name) return null;
  const repository = repositoryUrl(name);

  function reading(folder: string | null, files: Omit<RepositoryFile, 'revision'>[]): NamedBack {
    // Only a transaction that is proved to have made the package says who sent it.
    const isProved = checkedPackage(evidence).code.status === 'proved';
    const deployment = deploymentOf(isProved ? evidence : { ...evidence, transactionBcs: null });
    const read = { repository, commit: '', chainId, ownFolder: folder, problem: null };
    const onDefault = files.map((file) => ({ ...file, revision: 'default' as const }));
    const { status, detail } = publisherIn({ ...read, files: onDefault }, deployment);
    return { status: status === 'confirmed' ? 'named' : 'not-named', repository, detail };
  }

  /** With no API call, which is enough wherever the listing's folder is still right. */
  const inListedFolder = async (): Promise<NamedBack> => {
    const cache = createRepositoryCache(github, store, 'github-1/listed');
    const reads = DEPLOYMENT_FILES.map(async (file) => {
      const text = await cache.currentFile(name, childPath(listed.folder, file), notBefore);
      return text === null ? [] : [{ folder: listed.folder, name: file, text }];
    });
    // Only IDs count here: the listing could point at a vendored package whose owner wrote it.
    return reading(null, (await Promise.all(reads)).flat());
  };

  const inAnyFolder = async (): Promise<NamedBack> => {
    const revisions = createRevisions(github, store, `listing of ${evidence.packageId}`);
    const tree = await createRepositories(github, store, revisions).open(name, '');
    const sought = {
      chain: { name: evidence.network, chainId },
      ids: [evidence.packageId, ...evidence.lineage.map(({ packageId }) => packageId)],
      modules: [...parsePackage(base64Bytes(evidence.objectBcs)).modules.keys()],
    };
    const found = await findPackage({ tree, path: '' }, sought).catch((error: unknown) => {
      if (error instanceof BuildError && error.kind === 'not-found') return null;
      throw error;
    });
    return reading(found?.path ?? null, found ? await deploymentFiles(found) : []);
  };

  try {
    const first = await inListedFolder();
    return first.status === 'named' ? first : await inAnyFolder();
  } catch (error) {
    const { detail, retryAt } = failureOf(error);
    const when = retryAt ? ` Try again after ${retryAt}.` : '';
    return { status: 'unknown', repository, detail: detail + when };
  }
}
