import type { Attestation } from '../../provenance/attestation';
import type { NameRecord } from '../../provenance/name-record';
import { isCommitHash, sameRepository } from '../../provenance/repository';
import type { SourceClaim, Statement } from '../../provenance/statement';
import { failed, quoted, type Outcome } from '../outcome';

/** Statement, certificate and registry agree on repository and commit. */
export function checkSource(
  statement: Statement,
  { repository, commit }: Attestation,
  git: NameRecord['git_info'],
): Outcome<null> {
  if (!repository || !commit)
    return failed('source', 'The certificate names no repository and commit.');
  const signed = { repository, commit };

  const listedRepository = git?.repository_url.trim() || null;
  const tag = git?.tag.trim() ?? '';
  const listed = {
    repository: listedRepository ?? repository,
    commit: isCommitHash(tag) ? tag : commit,
  };
  const problem = [
    ...statement.sources.map((source) => difference('statement', source, signed)),
    difference('registry', listed, signed),
  ].find((found) => found !== null);
  if (problem) return failed('source', problem);

  const agree = 'agree on the repository and commit.';
  if (!listedRepository) {
    return {
      value: null,
      detail: `Statement and certificate ${agree} The registry lists no source.`,
    };
  }
  if (!isCommitHash(tag)) {
    const note = `The registry lists the same repository at ${quoted(tag)}, which is not a commit hash.`;
    return { value: null, detail: `Statement and certificate ${agree} ${note}` };
  }
  return { value: null, detail: `Statement, certificate and registry ${agree}` };
}

function difference(
  who: string,
  claimed: SourceClaim,
  signed: { repository: string; commit: string },
): string | null {
  if (!sameRepository(claimed.repository, signed.repository)) {
    return `The ${who} names ${quoted(claimed.repository)}, but the signature is from ${quoted(signed.repository)}.`;
  }
  if (claimed.commit?.toLowerCase() !== signed.commit.toLowerCase()) {
    return `The ${who} names commit ${quoted(claimed.commit)}, but the signature is from ${quoted(signed.commit)}.`;
  }
  return null;
}
