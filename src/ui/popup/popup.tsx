import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { onSettingsChanged, readSettings } from '../../storage/settings/store';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { useCurrent } from '../kit/use-current';
import { Brand } from '../navigation/brand';
import { DropTarget } from '../navigation/drop-target';
import { HOME, pathOf, type Route } from '../navigation/route';
import { SettingsButton } from '../navigation/settings-button';
import { SurfaceContext } from '../navigation/surface';
import { networkNames } from '../search/network-select';
import { RouteView } from '../search/route-view';
import { SearchBox } from '../search/search-box';
import { Home } from './home';
import { t } from './text';
import { useTab } from './use-tab';
import './popup.css';

export function Popup(): VNode {
  const settings = useCurrent(readSettings, onSettingsChanged);
  const tab = useTab();
  const [{ trail, visit }, setState] = useState<{ trail: Route[]; visit: number }>({
    trail: [],
    visit: 0,
  });
  const { surface, back } = useMemo(() => {
    const go = (change: (trail: Route[]) => Route[]): void => {
      setState((last) => ({ trail: change(last.trail), visit: last.visit + 1 }));
      scrollTo(0, 0);
    };
    return {
      surface: { compact: true, open: (next: Route) => go((last) => [...last, next]) },
      back: () => go((last) => last.slice(0, -1)),
    };
  }, []);

  const route = trail.at(-1) ?? HOME;
  const path = pathOf(route);
  const query = route.kind === 'query' ? route : null;
  const tabNetwork = tab.state === 'ready' ? tab.value?.network : null;
  const home = (
    <>
      <h1 class="visually-hidden">{t('heading')}</h1>
      <Await result={settings}>{(value) => <Home tab={tab} settings={value} />}</Await>
    </>
  );
  return (
    <SurfaceContext.Provider value={surface}>
      <header class="popup-bar">
        <div class="popup-title">
          {trail.length > 0 ? (
            <Button look="quiet" icon="back" onClick={back}>
              {t('back')}
            </Button>
          ) : (
            <Brand />
          )}
          {path !== null && (
            <Button
              look="quiet"
              icon="expand"
              label={t('full_page')}
              onClick={() => openTab(path)}
            />
          )}
          <SettingsButton />
        </div>
        <SearchBox
          key={visit}
          networks={networkNames(settings)}
          network={query?.network ?? tabNetwork ?? 'mainnet'}
          text={query?.text}
          focus={visit === 0}
        />
      </header>
      <RouteView route={route} visit={visit} home={home} />
      <DropTarget />
    </SurfaceContext.Provider>
  );
}

function openTab(path: string): void {
  void browser.tabs.create({ url: new URL(path, location.href).href });
}
