import type { VNode } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import type { PackageRef } from '../../lookup/views';
import { askFacts } from '../../protocol/facts';
import { askLookup } from '../../protocol/lookup';
import { isSystemPackage } from '../../sui/ids';
import { evidenceText } from '../../verify/evidence';
import type { Report } from '../../verify/report';
import { FailedDependencies } from '../facts/dependencies';
import { useFact } from '../facts/use-fact';
import { useVersions } from '../facts/use-versions';
import { Failure } from '../kit/await';
import { Boundary } from '../kit/boundary';
import { Button } from '../kit/button';
import { downloadText } from '../kit/files';
import { Notice } from '../kit/notice';
import { useAction } from '../kit/use-action';
import { withDeadline } from '../kit/use-async';
import { useAnswers } from '../packages/use-verdicts';
import { Cautions } from '../power/cautions';
import { Glance } from '../power/glance';
import { t } from '../report-parts/text';
import { ChangeNotice } from '../watching/change-notice';
import { useWatching } from '../watching/use-watching';
import { Freshness } from './freshness';
import { NewerVersion } from './newer-version';
import { PackageHeader } from './package-header';
import { COLUMNS } from './sections';
import { useReport } from './use-report';
import { PendingCard, VerdictCard } from './verdict-card';

/** The live report. Nothing here waits for anything else: each part fills in or says why not. */
export function PackageReport({ network, packageId, name }: PackageRef): VNode {
  const target = useMemo(
    () => ({ network, packageId, ...(name === undefined ? {} : { name }) }),
    [network, packageId, name],
  );
  const live = useReport(target);
  const { view } = live;
  const report = view.state === 'ready' ? view.value.report : null;
  const versions = useVersions(target, view);
  const authority = useFact(
    useCallback(() => askFacts('authority', target), [target]),
    view,
  );
  const dependencies = useAnswers(network, report?.dependencies.map((row) => row.packageId) ?? []);
  const watching = useWatching(target, report?.originalId ?? null);
  const save = useAction(() => saveEvidence(target, report));

  if (view.state === 'failed' && view.error.name === 'InputError') {
    return (
      <>
        <PackageHeader target={target} report={null} />
        <Failure title={t('no_report')} {...view} />
      </>
    );
  }

  const glance = !isSystemPackage(packageId) && (
    <Glance target={target} view={view} versions={versions} authority={authority} />
  );
  // An accusation comes before anything that could soften it.
  const hasFailed = report?.verdict === 'failed';
  const actions = (
    <>
      {watching.button}
      <Button compact icon="download" busy={save.busy} onClick={() => save.run()}>
        {t('save')}
      </Button>
    </>
  );
  return (
    <>
      <PackageHeader target={target} report={report} actions={actions} />
      {save.error && (
        <Notice tone="warn" title={t('save_failed')}>
          {save.error}
        </Notice>
      )}
      {watching.problem}
      {watching.entry && <ChangeNotice entry={watching.entry} />}
      {report && <FailedDependencies report={report} answers={dependencies} />}
      <Cautions
        network={network}
        packages={[{ packageId, originalId: report?.originalId, name: report?.name }]}
      />
      {!hasFailed && glance}
      <div aria-live="polite">
        {view.state === 'loading' && <PendingCard />}
        {view.state === 'failed' && <Failure title={t('no_report')} {...view} />}
        {view.state === 'ready' && (
          <VerdictCard report={view.value.report}>
            <Freshness view={view.value} live={live} />
          </VerdictCard>
        )}
      </div>
      {hasFailed && glance}
      {report && <NewerVersion report={report} versions={versions} />}
      <div class="columns">
        {Object.entries(COLUMNS).map(([column, sections]) => (
          <div key={column} class="stack">
            {sections.map((Section, index) => (
              <Boundary key={index}>
                <Section
                  target={target}
                  view={view}
                  versions={versions}
                  authority={authority}
                  dependencies={dependencies}
                />
              </Boundary>
            ))}
          </div>
        ))}
      </div>
    </>
  );
}

async function saveEvidence(target: PackageRef, report: Report | null): Promise<void> {
  const evidence = await withDeadline(askLookup('evidence', target));
  const named = report?.name ? `${report.name}-v${report.version}` : target.packageId.slice(0, 10);
  const stem = `${named}-${target.network}`.replace(/[^\w-]+/g, '-').replace(/^-/, '');
  downloadText(`${stem}.evidence.json`, evidenceText(evidence));
}
