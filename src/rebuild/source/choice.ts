import type { SourceMark } from '../../lookup/summary';
import { knownPackage } from '../../sui/known-packages';
import type { Report } from '../../verify/report';
import { repositoryUrl } from './github-url';
import { splitPath } from './paths';

/** A repository to build from, as somebody wrote it. */
export interface RepositoryChoice {
  origin: SourceMark['origin'] | 'known';
  url: string;
  /** Empty where the URL says, or else the commit is to be found. */
  revision: string;
  path: string;
}

/** The signed commit, but only of a `verified` package: anyone can copy another's signature. */
export function publishedSource({
  verdict,
  attestation,
  listing,
}: Pick<Report, 'verdict' | 'attestation' | 'listing'>): RepositoryChoice | null {
  const git = listing?.git;
  const path = git?.path.trim() ?? '';
  if (verdict === 'verified' && attestation?.repository && attestation.commit) {
    const { repository, commit } = attestation;
    return { origin: 'attestation', url: repository, revision: commit, path };
  }
  const url = git?.repository.trim();
  return git && url ? { origin: 'registry', url, revision: git.tag.trim(), path } : null;
}

/** The owner's repository, for any version of a well-known package. */
export function knownSource({ originalId }: Pick<Report, 'originalId'>): RepositoryChoice | null {
  const known = originalId && knownPackage(originalId);
  if (!known) return null;
  const [url, path] = [repositoryUrl(known.repository), splitPath(known.path).folder];
  return { origin: 'known', url, revision: '', path };
}

export function givenSource(url: string): RepositoryChoice {
  return { origin: 'user', url: url.trim(), revision: '', path: '' };
}
