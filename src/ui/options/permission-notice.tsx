import type { VNode } from 'preact';
import { missingHosts, onAccessChanged } from '../../storage/permissions/missing';
import { requestHosts } from '../../storage/permissions/site-switches';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { useAction } from '../kit/use-action';
import { useCurrent } from '../kit/use-current';
import { t } from './text';

const NAMED = 3;

/** Names the hosts that the browser has not granted and offers to ask; else draws nothing. */
export function PermissionNotice(): VNode | null {
  const access = useCurrent(missingHosts, onAccessChanged);
  const missing = access.state === 'ready' ? access.value : [];
  const ask = useAction(requestHosts);
  if (missing.length === 0) return null;
  const allow = (
    <Button compact look="primary" busy={ask.busy} onClick={() => ask.run(missing)}>
      {t('access_allow')}
    </Button>
  );
  return (
    <Notice tone="warn" title={t('access_title')} action={allow}>
      {t('access_missing', { hosts: hostList(missing) })} {ask.error}
    </Notice>
  );
}

export function hostList(patterns: string[]): string {
  const hosts = [...new Set(patterns.map((pattern) => pattern.split('/')[2] ?? pattern))];
  if (hosts.includes('*')) return t('access_all_sites');
  const named = hosts.map((host) => host.replace(/^\*\./, ''));
  if (named.length <= NAMED + 1) return named.join(', ');
  return t('access_more', { hosts: named.slice(0, NAMED).join(', '), count: named.length - NAMED });
}
