import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { onSettingsChanged, readSettings } from '../../storage/settings/store';
import { Button } from '../kit/button';
import { pickFile } from '../kit/files';
import { useCurrent } from '../kit/use-current';
import { Brand } from '../navigation/brand';
import { DropTarget } from '../navigation/drop-target';
import { RouteLink } from '../navigation/query-link';
import { HOME, networkOf } from '../navigation/route';
import { SettingsButton } from '../navigation/settings-button';
import { SurfaceContext } from '../navigation/surface';
import { networkNames } from '../search/network-select';
import { RouteView } from '../search/route-view';
import { SearchBox } from '../search/search-box';
import { Start } from './start';
import { t } from './text';
import { useHistory } from './use-history';
import './full-page.css';

export function FullPage(): VNode {
  const settings = useCurrent(readSettings, onSettingsChanged);
  const { route, visit, open } = useHistory();
  const surface = useMemo(() => ({ compact: false, open }), [open]);
  const query = route.kind === 'query' ? route : null;
  const chooseFile = async (): Promise<void> => {
    const file = await pickFile();
    if (file) open({ kind: 'file', file });
  };
  const search = (
    <SearchBox
      key={visit}
      networks={networkNames(settings)}
      network={query?.network ?? networkOf(location.search)}
      text={query?.text}
      focus={route.kind === 'home' && visit === 0}
    />
  );
  return (
    <SurfaceContext.Provider value={surface}>
      <header class="page-bar">
        <RouteLink class="home-link" route={HOME}>
          <Brand />
        </RouteLink>
        {route.kind !== 'home' && search}
        <div class="page-tools">
          <Button look="quiet" icon="file" onClick={() => void chooseFile()}>
            {t('choose_file')}
          </Button>
          <SettingsButton />
        </div>
      </header>
      <RouteView route={route} visit={visit} home={<Start search={search} />} />
      <DropTarget />
    </SurfaceContext.Provider>
  );
}
