import type { VNode } from 'preact';
import catalogue from '../../../locales/en/welcome.json';
import { translator } from '../../base/translator';
import { watchSigningEverywhere } from '../../storage/permissions/site-switches';
import { onSettingsChanged, readSettings } from '../../storage/settings/store';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { useCurrent } from '../kit/use-current';
import { requireGrant } from '../options/require-grant';

const t = translator(catalogue);

export function WatchDapps(): VNode {
  const settings = useCurrent(readSettings, onSettingsChanged);
  const watch = useAction(() => requireGrant(watchSigningEverywhere()));
  const isOn = settings.state === 'ready' && settings.value.dapps.allSites;
  return (
    <Section title={t('dapps')} hint={t('dapps_hint')}>
      {isOn ? (
        <Notice>{t('dapps_on')}</Notice>
      ) : (
        <div class="row">
          <Button look="primary" busy={watch.busy} onClick={() => watch.run()}>
            {t('dapps_enable')}
          </Button>
        </div>
      )}
      {watch.error && <Notice tone="warn">{watch.error}</Notice>}
      <p class="muted small">{t('dapps_access')}</p>
    </Section>
  );
}
