import type { VNode } from 'preact';
import { t } from '../../../protocol/signing/text';
import { lazy } from '../../kit/lazy';
import { Notice } from '../../kit/notice';
import type { PanelProps } from '../panel-props';
import { useRequests } from './use-requests';

const RequestList = lazy(async () => (await import('./request-list')).RequestList);

/** The panel's mirror. Its verdicts come from the worker, where no page can reach. */
export function SigningRequests({ tab }: PanelProps): VNode | null {
  const requests = useRequests(tab.tabId);
  if (requests === null) return <Notice tone="warn">{t('popup_failed')}</Notice>;
  return requests.length === 0 ? null : <RequestList tabId={tab.tabId} requests={requests} />;
}
