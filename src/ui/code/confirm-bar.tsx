import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import type { FunctionName } from './function-link';
import { t } from './text';
import type { Confirmation, Confirming } from './use-confirm';
import './code.css';

interface Props {
  confirming: Confirming;
  /** Those that are on show. */
  functions: FunctionName[];
}

/** Says what the code on show is, and offers to confirm it. */
export function ConfirmBar({ confirming, functions }: Props): VNode {
  const { confirmation, start, cancel } = confirming;
  const { state } = confirmation;
  return (
    <>
      <p class="muted small">{t('not_source')}</p>
      {functions.length > 0 && (
        <div class="confirm-bar">
          {state !== 'done' && (
            <Button compact onClick={state === 'running' ? cancel : start}>
              {t(state === 'running' ? 'cancel' : 'confirm')}
            </Button>
          )}
          <p class={state === 'done' ? 'small' : 'muted small'} aria-live="polite">
            {statusText(confirmation, functions)}
          </p>
        </div>
      )}
      {state === 'failed' && (
        <Notice tone="warn" title={t('confirm_failed')}>
          {inertText(confirmation.message)}
        </Notice>
      )}
    </>
  );
}

function statusText(confirmation: Confirmation, functions: FunctionName[]): string {
  if (confirmation.state === 'running') {
    const { done, total } = confirmation;
    return total === 0 ? t('confirm_starting') : t('confirming', { done: done + 1, total });
  }
  if (confirmation.state !== 'done') return t('confirm_hint');
  const total = functions.length;
  const confirmed = functions.filter((it) => confirmation.isConfirmed(it.module, it.name)).length;
  const means = [t('confirmed_means'), ...(confirmed < total ? [t('not_confirmed_means')] : [])];
  return [t('confirmed_count', { confirmed, total }), ...means].join(' ');
}

// Never green or red: it speaks of our text, not of the code.
export function ConfirmTag(props: FunctionName & { confirmation: Confirmation }): VNode | null {
  const { confirmation, module, name } = props;
  if (confirmation.state !== 'done') return null;
  const isConfirmed = confirmation.isConfirmed(module, name);
  return (
    <span class={isConfirmed ? 'tag accent' : 'tag'} data-confirmed={`${isConfirmed}`}>
      {t(isConfirmed ? 'confirmed' : 'not_confirmed')}
    </span>
  );
}
