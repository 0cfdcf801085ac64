import type { SourceMark } from '../../lookup/summary';
import type { Report } from '../../verify/report';

/** A repository to build from, as somebody wrote it. */
export interface RepositoryChoice {
  origin: SourceMark['origin'];
  url: string;
  /** Empty where the URL says, or else the default branch is meant. */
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

export function givenSource(url: string): RepositoryChoice {
  return { origin: 'user', url: url.trim(), revision: '', path: '' };
}
