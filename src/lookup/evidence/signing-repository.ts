import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import type { Attestation } from '../../provenance/attestation';
import { DEPLOYMENT_FILES } from '../../provenance/deployment-files';
import { githubName, listedSource } from '../../provenance/listed-source';
import { ownFolder } from '../../provenance/package-folder';
import { repositoryKey } from '../../provenance/repository';
import { Refusal } from '../../services/github/api';
import { parsePackage } from '../../sui/package';
import type {
  Evidence,
  ListedRepository,
  RepositoryFile,
  SigningRepository,
} from '../../verify/evidence';
import { deploymentOf, publisherIn } from '../../verify/publisher';
import type { RepositoryCache } from './repository-cache';

export interface RepositoryOptions {
  repositories: RepositoryCache;
  chainId(): Promise<string>;
  /** What can change, such as the registry's names or a branch, is read anew if it is older. */
  notBefore: number;
}

/** A verdict does not wait longer for GitHub. Replies that come later are still cached. */
const PATIENCE_MS = 10_000;

/** GitHub's ID for the repository that the listing names, where that is not the signing one. */
export async function readListedRepository(
  { registry }: Evidence,
  attestation: Attestation,
  { repositories, notBefore }: RepositoryOptions,
): Promise<ListedRepository | null> {
  const listed = listedSource(registry?.git_info ?? null).repository;
  const name = githubName(listed);
  if (!name || listed === repositoryKey(attestation.repository ?? '')) return null;
  try {
    return { id: await inTime(repositories.id(name, notBefore)) };
  } catch (error) {
    const problem = problemOf(error);
    const isLimit = error instanceof Refusal && error.kind === 'rate-limited';
    return { problem, reason: isLimit ? 'rate-limited' : 'network' };
  }
}

/** Reads the files that could name this deployment, and stops at the first revision that does. */
export async function readSigningRepository(
  evidence: Evidence,
  { repository, repositoryId, commit }: Attestation,
  { repositories, chainId, notBefore }: RepositoryOptions,
): Promise<SigningRepository | null> {
  const listed = listedSource(evidence.registry?.git_info ?? null);
  // With a `listedRepository` the checks have passed only because it is the same one, renamed.
  const name = githubName(
    evidence.listedRepository ? listed.repository : repositoryKey(repository ?? ''),
  );
  if (!name || !repository || !commit) return null;
  const deployment = deploymentOf(evidence);
  const read: SigningRepository = {
    repository,
    commit,
    chainId: null,
    ownFolder: null,
    files: [],
    problem: null,
  };
  const confirms = (files: RepositoryFile[]): boolean =>
    publisherIn({ ...read, files }, deployment).status === 'confirmed';

  const readAll = async (): Promise<void> => {
    const [chain, layout] = await Promise.all([
      chainId(),
      repositories.layout(name, commit, listed.folder),
    ]);
    if (!layout) throw new Fault('network', 'GitHub does not show the signed commit.');
    const modules = [...parsePackage(base64Bytes(evidence.objectBcs)).modules.keys()];
    read.chainId = chain;
    read.ownFolder = ownFolder(layout.folders, modules, listed.folder);
    const folders = [...new Set([read.ownFolder ?? listed.folder, listed.folder])];

    const hashes = new Map(layout.hashes);
    read.files = await filesIn(folders, 'signed', async (path) => {
      const hash = hashes.get(path);
      return hash ? repositories.signedFile(name, commit, path, hash) : null;
    });
    if (confirms(read.files)) return;

    const current = await filesIn(folders, 'default', (path) =>
      repositories.currentFile(name, path, notBefore),
    );
    // Anyone can take a name that was given up, and with it the default branch.
    if (confirms(current)) {
      const id = await repositories.id(name, notBefore);
      if (id === null || id !== repositoryId) {
        throw new Fault('network', 'Its name now belongs to another repository.');
      }
    }
    read.files = [...read.files, ...current];
  };

  return inTime(readAll()).then(
    () => read,
    (error: unknown) => ({ ...read, problem: problemOf(error) }),
  );
}

async function filesIn(
  folders: string[],
  revision: RepositoryFile['revision'],
  read: (path: string) => Promise<string | null>,
): Promise<RepositoryFile[]> {
  const files = folders.flatMap((folder) =>
    DEPLOYMENT_FILES.map(async (name) => {
      const text = await read(folder === '' ? name : `${folder}/${name}`);
      return text === null ? [] : [{ revision, folder, name, text }];
    }),
  );
  return (await Promise.all(files)).flat();
}

function inTime<Value>(work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const late = new Fault('network', 'GitHub did not answer in time.');
    const timer = setTimeout(reject, PATIENCE_MS, late);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function problemOf(error: unknown): string {
  if (error instanceof Fault || error instanceof Refusal) return error.message.slice(0, 500);
  throw error;
}
