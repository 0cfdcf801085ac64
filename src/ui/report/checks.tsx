import type { VNode } from 'preact';
import { inertText } from '../../inert-text';
import type { Report, Verdict } from '../../verify/report';
import { Icon } from '../kit/icon';
import { ReportSection } from './report-section';
import { t } from './text';

const ICONS = {
  passed: 'check',
  failed: 'close',
  absent: 'dash',
  unknown: 'question',
  skipped: 'dash',
} as const;

export function Checks({ report: { checks, verdict } }: { report: Report }): VNode {
  const claimed = verdict === 'verified' || verdict === 'failed';
  return (
    <ReportSection title={t('checks')} gist={gist(verdict, checks.length)} minor={!claimed}>
      <ol class="checks plain-list ruled" data-verdict={verdict}>
        {checks.map(({ id, outcome, detail }) => (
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

function gist(verdict: Verdict, count: number): string {
  if (verdict === 'verified') return t('checks_passed', { count });
  if (verdict === 'failed') return t('checks_failed');
  return t(verdict === 'unavailable' ? 'checks_unfinished' : 'checks_nothing');
}
