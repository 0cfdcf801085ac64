import type { ComponentChild, VNode } from 'preact';
import { ChangeNotices } from '../watching/change-notice';
import { WatchList } from '../watching/watch-list';
import { t } from './text';

/** The full page before anything has been looked up. */
export function Start({ search }: { search: ComponentChild }): VNode {
  return (
    <div class="start stack">
      <div class="start-head stack">
        <h1>{t('heading')}</h1>
        <p class="muted">{t('lead')}</p>
        {search}
        <p class="muted small">{t('drop_hint')}</p>
      </div>
      <ChangeNotices />
      <WatchList />
    </div>
  );
}
