import { InputError } from '../../base/errors';
import { packageClaim } from '../../provenance/claim';
import type { Metadata } from '../../provenance/name-record';
import { metadataEdit, metadataWith, type GitInfo } from '../../provenance/publish/listing-edit';
import type { ListingChange } from '../../provenance/publish/registry-calls';
import { gradeOf, GRADES } from '../../verify/grade';
import type { Report } from '../../verify/report';
import type { LiveResult } from '../evidence/verify-live';
import type { Lookup } from '../lookup';
import type { FoundRelease } from './find-release';

export interface Attachment {
  name: string;
  transaction: string;
  /** Each is tried, and the one that passes is stored. */
  bundles: string[];
  /** Of the package in its repository, where the person gave one. */
  folder: string | undefined;
}

export interface ListingPlan {
  /** What a lookup would answer afterwards. */
  report: Report;
  /** Null unless that is green. */
  change: ListingChange | null;
}

/** Judges the record that the registry would hold, by the same path as any lookup. */
export async function planListing(
  lookup: Lookup,
  release: FoundRelease,
  { name, transaction, bundles, folder }: Attachment,
): Promise<ListingPlan> {
  const { evidence, version, listing } = release;
  refuseOlder(release);
  const judge = (metadata: Metadata, git: GitInfo): Promise<LiveResult> =>
    lookup.judge({
      ...evidence,
      registry: {
        name,
        version,
        metadata: {},
        package_address: evidence.packageId,
        package_info: { id: listing.id, metadata },
        git_info: { repository_url: git.repository, path: git.path, tag: git.tag },
      },
    });

  const refused: Report[] = [];
  for (const bundle of bundles) {
    const metadata = metadataWith(listing.metadata, { name, transaction, bundle });
    // The bundle says which repository and commit to list, and that commit says which folder.
    const hint = folder ?? listing.git?.path ?? '';
    const first = await judge(metadata, { repository: '', path: hint, tag: '' });
    const signed = first.evidence.signingRepository;
    const git = signed && {
      repository: signed.repository,
      path: folder ?? signed.ownFolder ?? hint,
      tag: signed.commit,
    };
    const { report } = git ? await judge(metadata, git) : first;
    if (git && gradeOfReport(report) === 'verified') {
      const old = listing.git;
      const isListed =
        old?.repository === git.repository && old.path === git.path && old.tag === git.tag;
      const gitChange = isListed ? null : { ...git, version, replaces: old !== null };
      return { report, change: { ...metadataEdit(listing.metadata, metadata), git: gitChange } };
    }
    refused.push(report);
  }
  const rank = (report: Report): number => GRADES.indexOf(gradeOfReport(report));
  return { report: refused.reduce((a, b) => (rank(b) > rank(a) ? b : a)), change: null };
}

const gradeOfReport = ({ verdict, publisher }: Report) => gradeOf(verdict, publisher?.status);

/** The keys hold one version's provenance, and a badge looks back in history for older ones only. */
function refuseOlder({ evidence, version, listing }: FoundRelease): void {
  const claimed = packageClaim(listing.metadata)?.transaction;
  const held = claimed && evidence.lineage.find((entry) => entry.transaction === claimed);
  if (!held || held.version <= version) return;
  throw new InputError(
    `The listing holds the provenance of version ${held.version}, which that of version ${version} would replace.`,
  );
}
