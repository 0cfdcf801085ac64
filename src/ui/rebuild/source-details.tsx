import type { ComponentChildren, VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import type { BuiltSource, Place, RebuildReport } from '../../rebuild/report';
import type { RepositoryChoice } from '../../rebuild/source/choice';
import { splitPath } from '../../rebuild/source/paths';
import { repositoryLabel } from '../../verify/verdict-text';
import { DetailsList } from '../kit/details-list';
import { link } from '../report-parts/source-link';
import { commitLink, treeLink } from '../report-parts/source-links';
import { t } from './text';

export function isOwn({ source }: RebuildReport): boolean {
  return source?.origin === 'user' || source?.origin === 'folder';
}

export function outcomeTitle(report: RebuildReport): string {
  if (report.outcome === 'could-not-build') return t('could_not_build');
  if (report.outcome !== 'reproduced') return t(report.outcome);
  if (report.warnings.length > 0) return t('reproduced_warned');
  if (report.linkage.length > 0) return t('reproduced_other');
  return t(isOwn(report) ? 'reproduced_yours' : 'reproduced');
}

/** What a rebuild would take, before anything is asked of GitHub. */
export function ChoiceDetails({ choice }: { choice: RepositoryChoice }): VNode {
  const { origin, url, revision, path } = choice;
  return (
    <DetailsList
      rows={[
        [t('repository'), link({ href: url, label: repositoryLabel(url) })],
        [t('revision'), revision ? <code>{inertText(revision)}</code> : t('to_be_found')],
        [t('folder_row'), inertText(path)],
        [t('named_by'), t(`origin_${origin}`)],
      ]}
    />
  );
}

export function sourceRows(source: BuiltSource): [string, ComponentChildren][] {
  const { origin, repository, ref, commit, path, recordedIn } = source;
  const hash = commit && <code>{link(commitLink(repository, commit))}</code>;
  const from = ref === 'HEAD' ? t('default_branch') : ref && <code>{inertText(ref)}</code>;
  const file = recordedIn && <code>{inertText(splitPath(recordedIn).name)}</code>;
  const found = file ? rich(t('recorded_in'), { commit: hash, file }) : hash;
  const folder = { label: path, href: commit && treeLink(repository, commit, path).href };
  return [
    [t('repository'), repository && link({ href: repository, label: repositoryLabel(repository) })],
    [t('commit'), from ? rich(t('resolved'), { commit: hash, ref: from }) : found],
    [t('folder_row'), path && link(folder)],
    [t('named_by'), t(`origin_${origin}`)],
  ];
}

/** `org/repo @ 1a2b3c4`, linked to the folder at that commit; or a folder's path. */
export function PlaceLink({ place }: { place: Place }): VNode {
  const { repository, commit, path } = place;
  if (!repository || !commit) return <span>{inertText(path)}</span>;
  const label = `${repository.replace('https://github.com/', '')} @\u00a0${commit.slice(0, 7)}`;
  return link({ label, href: treeLink(repository, commit, path).href });
}
