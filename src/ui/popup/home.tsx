import type { FunctionComponent, VNode } from 'preact';
import type { Settings } from '../../extension/settings/schema';
import { Await } from '../kit/await';
import { Boundary } from '../kit/boundary';
import { rich } from '../kit/phrases';
import type { Async } from '../kit/use-async';
import { SigningControl } from '../wallet/signing-control';
import { SigningRequests } from '../wallet/signing-requests';
import { ChangeNotices } from '../watching/change-notice';
import { WatchList } from '../watching/watch-list';
import { SiteControl } from './site-control';
import { TabPackages } from './tab-packages';
import { TabSubject } from './tab-subject';
import { t } from './text';
import type { Tab } from './use-tab';

/** What every panel about the tab is given. A panel with nothing to say returns null. */
export interface PanelProps {
  tab: Tab;
  settings: Settings;
}

/** From the top down. */
const PANELS: FunctionComponent<PanelProps>[] = [
  SigningRequests,
  TabSubject,
  TabPackages,
  SigningControl,
  SiteControl,
];

export function Home({ tab, settings }: { tab: Async<Tab | null>; settings: Settings }): VNode {
  return (
    <>
      <ChangeNotices />
      <Await result={tab} loading={t('tab_loading')} failure={t('tab_failed')}>
        {(known) =>
          known &&
          PANELS.map((Panel, index) => (
            <Boundary key={index}>
              <Panel tab={known} settings={settings} />
            </Boundary>
          ))
        }
      </Await>
      <WatchList hideEmpty />
      <p class="footnote popup-foot">
        {rich(t('file_hint'), {
          page: (
            <a href="/report.html" target="_blank">
              {t('file_hint_page')}
            </a>
          ),
        })}
      </p>
    </>
  );
}
