import type { VNode } from 'preact';
import {
  stopWatchingSigning,
  stopWatchingSigningEverywhere,
  watchSigning,
  watchSigningEverywhere,
} from '../../extension/permissions/site-switches';
import type { Settings } from '../../extension/settings/schema';
import { Section } from '../kit/section';
import { requireGrant } from './require-grant';
import { SiteList } from './site-list';
import { t } from './text';
import { Toggle } from './toggle';

export function SigningSection({ settings: { dapps } }: { settings: Settings }): VNode {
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
