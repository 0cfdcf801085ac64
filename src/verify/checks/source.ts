import type { Attestation } from '../../provenance/attestation';
import { listedSource } from '../../provenance/listed-source';
import type { NameRecord } from '../../provenance/name-record';
import { isCommitHash, repositoryKey, sameRepository } from '../../provenance/repository';
import type { SourceClaim, Statement } from '../../provenance/statement';
import type { ListedRepository } from '../evidence';
import { failed, isStop, quoted, unavailable, type Outcome } from '../outcome';

/** Statement and certificate agree on the source, and the registry lists no other repository. */
export function checkSource(
  statement: Statement,
  attestation: Attestation,
  git: NameRecord['git_info'],
  listed?: ListedRepository,
): Outcome<null> {
  const { repository, commit } = attestation;
  if (!repository || !commit)
    return failed('source', 'The certificate names no repository and commit.');
  for (const source of statement.sources) {
    const problem = difference(source, repository, commit);
    if (problem) return failed('source', problem);
  }
  const note = listingNote(git, attestation, listed);
  if (isStop(note)) return note;
  const detail = `Statement and certificate agree on the repository and commit. ${note.detail}`;
  return { value: null, detail };
}

function difference(claimed: SourceClaim, repository: string, commit: string): string | null {
  if (!sameRepository(claimed.repository, repository)) {
    return `The statement names ${quoted(claimed.repository)}, but the signature is from ${quoted(repository)}.`;
  }
  if (claimed.commit?.toLowerCase() !== commit.toLowerCase()) {
    return `The statement names commit ${quoted(claimed.commit)}, but the signature is from ${quoted(commit)}.`;
  }
  return null;
}

/** What is shown and rebuilt is the signed source, so only another repository can mislead. */
function listingNote(
  git: NameRecord['git_info'],
  { repository, repositoryId, commit }: Attestation,
  listed: ListedRepository | undefined,
): Outcome<null> {
  const note = (detail: string): Outcome<null> => ({ value: null, detail });
  if (!git?.repository_url.trim()) return note('The registry lists no source.');
  const written = quoted(git.repository_url.trim());
  const key = listedSource(git).repository;
  if (key === null) return note(`The registry lists ${written}, which is no repository's address.`);

  if (key !== repositoryKey(repository ?? '')) {
    const names = `The registry names ${written}, but the signature is from ${quoted(repository)}.`;
    if (listed && 'problem' in listed) {
      return unavailable(listed.reason, `${names} It may have been renamed. ${listed.problem}`);
    }
    if (!repositoryId || listed?.id !== repositoryId) return failed('source', names);
    return note(`The registry lists ${written}, which GitHub says is its name now.`);
  }
  const tag = git.tag.trim();
  if (tag.toLowerCase() === commit?.toLowerCase()) return note('The registry lists the same.');
  const why = isCommitHash(tag) ? 'not the commit that was signed' : 'not a commit hash';
  return note(`The registry lists the same repository at ${quoted(tag)}, which is ${why}.`);
}
