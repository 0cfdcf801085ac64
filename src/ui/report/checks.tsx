import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { gradeOf, type Grade } from '../../verify/grade';
import type { Report } from '../../verify/report';
import { Icon } from '../kit/icon';
import { ReportSection } from '../report-parts/report-section';
import { t } from '../report-parts/text';

const ICONS = {
  passed: 'check',
  failed: 'close',
  absent: 'dash',
  unknown: 'question',
  skipped: 'dash',
} as const;

const PUBLISHER_OUTCOMES = {
  confirmed: 'passed',
  unconfirmed: 'unknown',
  contradicted: 'failed',
} as const;

export function Checks({ report: { checks, verdict, publisher } }: { report: Report }): VNode {
  const claimed = verdict === 'verified' || verdict === 'failed';
  const grade = gradeOf(verdict, publisher?.status);
  const last = publisher && {
    id: 'publisher' as const,
    outcome: PUBLISHER_OUTCOMES[publisher.status],
    detail: publisher.detail,
  };
  const rows = last ? [...checks, last] : checks;
  return (
    <ReportSection title={t('checks')} gist={gist(grade, rows.length)} minor={!claimed}>
      <ol class="checks plain-list ruled" data-verdict={grade}>
        {rows.map(({ id, outcome, detail }) => (
          <li key={id} data-outcome={outcome}>
            <span class="check-mark">
              <Icon name={ICONS[outcome]} />
            </span>
            <span class="check-name">{t(`check_${id}`)}</span>
            <span class="check-outcome small">{t(`outcome_${outcome}`)}</span>
            {detail && <p class="muted small">{inertText(detail)}</p>}
          </li>
        ))}
      </ol>
    </ReportSection>
  );
}

function gist(grade: Grade, count: number): string {
  if (grade === 'verified') return t('checks_passed', { count });
  if (grade === 'unconfirmed') return t('checks_unconfirmed');
  if (grade === 'failed') return t('checks_failed');
  return t(grade === 'unavailable' ? 'checks_unfinished' : 'checks_nothing');
}
