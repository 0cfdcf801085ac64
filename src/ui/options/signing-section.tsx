import type { VNode } from 'preact';
import { SLUSH } from '../../sites/slush';
import {
  stopWatchingSigning,
  stopWatchingSigningEverywhere,
  watchSigning,
  watchSigningEverywhere,
} from '../../storage/permissions/site-switches';
import type { Settings } from '../../storage/settings/schema';
import { updateSettings } from '../../storage/settings/store';
import { Section } from '../kit/section';
import { requireGrant } from './require-grant';
import { SiteList } from './site-list';
import { t } from './text';
import { Toggle } from './toggle';

export function SigningSection({ settings }: { settings: Settings }): VNode {
  const { dapps, sites, alwaysPreview = false } = settings;
  return (
    <Section id="signing" title={t('signing')} hint={t('signing_hint')}>
      <Toggle
        label={t('signing_everywhere')}
        hint={t('signing_everywhere_hint')}
        on={dapps.allSites}
        change={(on) =>
          on ? requireGrant(watchSigningEverywhere()) : stopWatchingSigningEverywhere()
        }
      />
      <Toggle
        label={t('signing_slush')}
        hint={t('signing_slush_hint')}
        on={sites[SLUSH.id] !== false}
        change={(on) => updateSettings((s) => ({ ...s, sites: { ...s.sites, [SLUSH.id]: on } }))}
      />
      <Toggle
        label={t('signing_preview')}
        hint={t('signing_preview_hint')}
        on={alwaysPreview}
        change={(on) => updateSettings((s) => ({ ...s, alwaysPreview: on }))}
      />
      <SiteList
        title={t('signing_sites')}
        empty={t('signing_none')}
        field={t('signing_address')}
        origins={dapps.origins}
        add={watchSigning}
        remove={stopWatchingSigning}
      />
    </Section>
  );
}
