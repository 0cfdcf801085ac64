import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { t } from '../../../protocol/signing/text';
import { lazy } from '../../kit/lazy';
import { Notice } from '../../kit/notice';
import { usePolled } from '../../kit/use-polled';
import type { PanelProps } from '../panel-props';
import { askWallet } from './ask';

const RequestList = lazy(async () => (await import('./request-list')).RequestList);

/** The panel's mirror. Its verdicts come from the worker, where no page can reach. */
export function SigningRequests({ tab: { tabId } }: PanelProps): VNode | null {
  const ask = useCallback(
    (after: string | null) => askWallet('signingRequests', { tabId, after }),
    [tabId],
  );
  const polled = usePolled(String(tabId), ask);
  const requests = polled.state === 'ready' ? polled.value : [];
  if (polled.state === 'failed') return <Notice tone="warn">{t('popup_failed')}</Notice>;
  return requests.length === 0 ? null : <RequestList tabId={tabId} requests={requests} />;
}
