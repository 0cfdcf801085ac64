import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import type { ReportView } from '../../lookup/views';
import { Age } from '../kit/age';
import { Button } from '../kit/button';
import { t } from '../report-parts/text';
import type { LiveReport } from './use-report';

/** How old the verdict is, and a way to a new one. */
export function Freshness({ view, live }: { view: ReportView; live: LiveReport }): VNode {
  const unanswered = view.report.verdict === 'unavailable';
  const age = <Age time={view.checkedAt} />;
  return (
    // The age ticks, and a screen reader should not hear each tick.
    <div class="freshness small" aria-live="off">
      <span class="muted">{rich(t(unanswered ? 'tried' : 'checked'), { age })}</span>
      <Button
        compact
        look={unanswered ? 'plain' : 'quiet'}
        icon="refresh"
        busy={live.refreshing}
        onClick={live.refresh}
      >
        {t(live.refreshing ? 'refreshing' : 'refresh')}
      </Button>
      {live.refreshProblem !== null && (
        <p role="status">{t('refresh_failed', { cause: inertText(live.refreshProblem) })}</p>
      )}
    </div>
  );
}
