import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { Notice } from '../kit/notice';
import { t } from './text';
import type { Run } from './use-rebuild';

export function RunStatus({ run }: { run: Run }): VNode | null {
  if (run.state === 'cancelled') return <p role="status">{t('cancelled')}</p>;
  if (run.state === 'failed' || (run.state === 'done' && run.unsaved)) {
    const failed = run.state === 'failed';
    return (
      <Notice tone="warn" title={t(failed ? 'could_not_build' : 'not_kept')}>
        {inertText(failed ? run.message : (run.unsaved ?? ''))}
      </Notice>
    );
  }
  if (run.state !== 'running') return null;
  const { progress } = run;
  const text = t(`stage_${progress.stage}`, { ...progress });
  const counted = progress.stage === 'fetching' && { value: progress.done, max: progress.total };
  return (
    <div class="rebuild-progress">
      {/* A screen reader would read out every file. */}
      <p role="status" aria-busy={!!counted}>
        {text}
      </p>
      <progress key={!!counted} aria-label={t('title')} {...counted} />
    </div>
  );
}
