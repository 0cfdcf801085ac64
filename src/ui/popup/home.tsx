import type { FunctionComponent, VNode } from 'preact';
import { rich } from '../../base/translator';
import type { Settings } from '../../storage/settings/schema';
import { Await } from '../kit/await';
import { Boundary } from '../kit/boundary';
import type { Async } from '../kit/use-async';
import { ChangeNotices } from '../watching/change-notice';
import { WatchList } from '../watching/watch-list';
import type { PanelProps } from './panel-props';
import { SigningControl } from './signing/signing-control';
import { SigningRequests } from './signing/signing-requests';
import { SiteControl } from './site-control';
import { TabPackages } from './tab-packages';
import { TabSubject } from './tab-subject';
import { t } from './text';
import type { Tab } from './use-tab';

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
