import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { Report } from '../../verify/report';
import { repositoryLabel } from '../../verify/verdict-text';
import { DateText } from '../kit/age';
import { DetailsList } from '../kit/details-list';
import { Notice } from '../kit/notice';
import { ReportSection } from '../report-parts/report-section';
import { link } from '../report-parts/source-link';
import { commitLink, runLink, treeLink, workflowLink } from '../report-parts/source-links';
import { t } from '../report-parts/text';

export function AttestationSection({ report }: { report: Report }): VNode | null {
  const { attestation, verdict, publisher } = report;
  if (!attestation) return null;
  const { repository, commit, ref, workflow, run, signer, signedAt, logEntry } = attestation;
  const { index, log, url } = logEntry;
  const details = (
    <DetailsList
      rows={[
        [
          t('repository'),
          repository && link({ href: repository, label: repositoryLabel(repository) }),
        ],
        [t('commit'), commit && <code>{link(commitLink(repository, commit))}</code>],
        [t('ref'), ref && link(treeLink(repository, ref))],
        [t('workflow'), workflow && link(workflowLink(workflow, attestation))],
        [t('run'), run && link(runLink(run, repository))],
        [t('signer'), link(workflowLink(signer, attestation))],
        [t('signed_at'), <DateText time={signedAt} withTime />],
        [t('log_entry'), link({ href: url, label: t('log_index', { index, log }) })],
      ]}
    />
  );
  if (verdict === 'verified') {
    return (
      <ReportSection
        title={t('attestation')}
        gist={commit ? t('attestation_gist', { commit: inertText(commit.slice(0, 7)) }) : undefined}
        hint={t('attestation_hint')}
      >
        {details}
      </ReportSection>
    );
  }
  // Anyone can copy a well-known project's signature, so its name must not lend this package credit.
  const kind = publisher ? 'copied' : verdict === 'failed' ? 'rejected' : 'unconfirmed';
  return (
    <ReportSection title={t(`${kind}_signature`)} gist={t(`${kind}_gist`)} minor>
      <Notice tone="warn">{t(`${kind}_note`)}</Notice>
      {details}
    </ReportSection>
  );
}
