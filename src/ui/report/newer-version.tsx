import type { VNode } from 'preact';
import type { VersionsView } from '../../lookup/facts/views';
import type { Report } from '../../verify/report';
import { Notice } from '../kit/notice';
import type { Async } from '../kit/use-async';
import { QueryLink } from '../navigation/query-link';
import { t } from '../report-parts/text';

export function NewerVersion(props: {
  report: Report;
  versions: Async<VersionsView>;
}): VNode | null {
  const { report, versions } = props;
  const listed = versions.state === 'ready' ? versions.value.versions.at(-1) : undefined;
  const latest = Math.max(listed?.version ?? 0, report.latestVersion ?? 0);
  if (report.verdict === 'system' || report.version === null || latest <= report.version)
    return null;
  return (
    <Notice tone="plain">
      {t('newer', { version: report.version, latest })}{' '}
      {listed?.version === latest && (
        <QueryLink network={report.network} text={listed.packageId}>
          {t('open_newer', { latest })}
        </QueryLink>
      )}
    </Notice>
  );
}
