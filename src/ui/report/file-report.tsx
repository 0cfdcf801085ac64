import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { askLookup } from '../../protocol/lookup';
import { systemPackageTitle } from '../../sui/ids';
import type { Report } from '../../verify/report';
import { Await } from '../kit/await';
import { CopyId } from '../kit/copy-id';
import { readTextFile } from '../kit/files';
import { Notice } from '../kit/notice';
import { useAsync } from '../kit/use-async';
import { QueryLink } from '../navigation/query-link';
import { ReportSection } from '../report-parts/report-section';
import { t } from '../report-parts/text';
import { TransactionFile } from '../transaction/transaction-report';
import { AttestationSection } from './attestation';
import { Checks } from './checks';
import { ListingSection } from './listing';
import { PackageHeader } from './package-header';
import { VerdictCard } from './verdict-card';

/** The report on an evidence file. It asks no service, so nothing live can pass for the file's. */
export function FileReport({ file }: { file: File }): VNode {
  const result = useAsync(
    useCallback(
      async () => askLookup('checkEvidence', { text: await readTextFile(file, t('the_file')) }),
      [file],
    ),
  );
  const fileName = inertText(file.name);
  return (
    <>
      {result.state !== 'ready' && <h1 class="visually-hidden">{t('file_heading')}</h1>}
      <Await result={result} loading={t('file_loading')} failure={t('file_failed', { fileName })}>
        {(found) =>
          'review' in found ? (
            <TransactionFile shown={found} title={t('file_title', { fileName })} />
          ) : (
            <Offline report={found} fileName={fileName} />
          )
        }
      </Await>
    </>
  );
}

function Offline({ report, fileName }: { report: Report; fileName: string }): VNode {
  const { network, packageId, version, latestVersion } = report;
  const live = (
    <QueryLink class="button compact" network={network} text={packageId}>
      {t('file_live')}
    </QueryLink>
  );
  return (
    <>
      <PackageHeader
        target={{ network, packageId }}
        report={report}
        tags={<span class="tag accent">{t('file_tag')}</span>}
      />
      <Notice icon="file" title={t('file_title', { fileName })} action={live}>
        {t('file_note')}{' '}
        {version !== null &&
          latestVersion !== null &&
          latestVersion > version &&
          t('file_newer', { latest: latestVersion })}
      </Notice>
      <VerdictCard report={report} fromFile />
      <div class="columns">
        <div class="stack">
          <AttestationSection report={report} />
          <Checks report={report} />
        </div>
        <div class="stack">
          <FileDependencies report={report} />
          <ListingSection report={report} />
        </div>
      </div>
    </>
  );
}

function FileDependencies({ report: { dependencies } }: { report: Report }): VNode | null {
  if (dependencies.length === 0) return null;
  return (
    <ReportSection
      title={t('file_dependencies')}
      gist={t('file_dependencies_gist', { count: dependencies.length })}
      hint={t('file_dependencies_hint')}
    >
      <ul class="plain-list ruled">
        {dependencies.map(({ packageId, version }) => (
          <li key={packageId} class="row">
            <CopyId id={packageId} />
            <span class="muted">{systemPackageTitle(packageId) ?? t('version', { version })}</span>
          </li>
        ))}
      </ul>
    </ReportSection>
  );
}
