import { summaryOf, type Answer } from '../../lookup/summary';
import type { ReportView } from '../../lookup/views';
import type { Async } from '../kit/use-async';

/** The open report in the form that a row of a list takes. */
export function answerOf(view: Async<ReportView>): Answer {
  if (view.state === 'loading') return { state: 'waiting' };
  if (view.state === 'failed') return { state: 'unknown', reason: 'network' };
  const { report, checkedAt, changes } = view.value;
  return {
    state: 'package',
    refreshing: false,
    summary: { ...summaryOf(report, checkedAt), changes },
  };
}
