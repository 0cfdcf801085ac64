import type { VNode } from 'preact';
import { plural } from '../../base/translator';
import { gradeOfAnswer } from '../../lookup/summary';
import type { Report } from '../../verify/report';
import { tally } from '../../wording/tally';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { CappedList } from '../kit/capped-list';
import { Notice } from '../kit/notice';
import { t as kitText } from '../kit/text';
import { FailedPackages } from '../packages/failed-packages';
import { ListStatus } from '../packages/list-status';
import { PackageRow } from '../packages/package-row';
import { worstAnswersFirst, type Answers } from '../packages/use-verdicts';
import { gistOf, ReportSection } from '../report-parts/report-section';
import type { SectionProps } from '../report-parts/section-props';
import { t } from './text';

const idsOf = (report: Report): string[] => report.dependencies.map(({ packageId }) => packageId);

export function Dependencies({ view, dependencies: answers }: SectionProps): VNode {
  const gist = gistOf(view, ({ report }) => {
    // With no version the package itself was not read, and its empty list means nothing.
    if (report.version === null) return t('dependencies_unknown');
    return (
      tally(idsOf(report).map((id) => gradeOfAnswer(answers.of(id)))) || t('dependencies_none')
    );
  });
  const retry = (
    <Button compact onClick={view.retry}>
      {kitText('retry')}
    </Button>
  );
  return (
    <ReportSection title={t('dependencies')} gist={gist}>
      <Await result={view} loading={t('dependencies_loading')} failure={t('dependencies_failed')}>
        {({ report }) =>
          report.version === null ? (
            <Notice tone="warn" action={retry}>
              {t('dependencies_unread')}
            </Notice>
          ) : (
            <List report={report} answers={answers} />
          )
        }
      </Await>
    </ReportSection>
  );
}

function List({ report, answers }: { report: Report; answers: Answers }): VNode {
  if (report.dependencies.length === 0) return <p class="muted">{t('dependencies_empty')}</p>;
  return (
    <>
      <CappedList class="ruled" items={worstAnswersFirst(idsOf(report), answers)} limit={8}>
        {(id) => (
          <PackageRow key={id} network={report.network} target={id} answer={answers.of(id)} />
        )}
      </CappedList>
      <ListStatus answers={answers} />
    </>
  );
}

/** Stands above the parent's own verdict, which says nothing about the code that it calls. */
export function FailedDependencies({
  report,
  answers,
}: {
  report: Report;
  answers: Answers;
}): VNode {
  return (
    <FailedPackages
      network={report.network}
      answers={idsOf(report).map(answers.of)}
      title={(count) => t(`dependencies_alert_${plural(count)}`, { count })}
    />
  );
}
