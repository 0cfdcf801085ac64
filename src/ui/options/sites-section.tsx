import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../base/errors';
import { siteOf, SITES, type Site } from '../../sites/explorer-urls';
import { MAINNET } from '../../sites/network';
import { applySwitch } from '../../storage/permissions/pending-switch';
import { disableBadges, enableBadges } from '../../storage/permissions/site-switches';
import type { Settings } from '../../storage/settings/schema';
import { updateSettings } from '../../storage/settings/store';
import { Field } from '../kit/field';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { ErrorText } from './error-text';
import { SiteList } from './site-list';
import { t } from './text';
import { Toggle } from './toggle';

export function SitesSection({ settings }: { settings: Settings }): VNode {
  return (
    <Section id="sites" title={t('sites')} hint={t('sites_hint')}>
      <div class="settings">
        {SITES.map((site) => (
          <Toggle
            key={site.id}
            label={site.title}
            hint={hostOf(site)}
            on={settings.sites[site.id] !== false}
            change={(on) => updateSettings((s) => ({ ...s, sites: { ...s.sites, [site.id]: on } }))}
          />
        ))}
      </div>
      <AddedSites settings={settings} />
    </Section>
  );
}

function hostOf({ matches: [first = ''] }: Site): string {
  return first.replace(/^https?:\/\/(www\.)?|\/\*$/g, '');
}

function AddedSites({ settings: { customSites, networks } }: { settings: Settings }): VNode {
  const names = networks.map(({ name }) => name);
  const [chosen, choose] = useState(MAINNET.name);
  const network = names.includes(chosen) ? chosen : MAINNET.name;
  const move = useAction((origin: string, to: string) =>
    applySwitch({ kind: 'badges', origin, network: to }),
  );
  const options = names.map((name) => <option key={name}>{name}</option>);

  const add = async (origin: string): Promise<boolean> => {
    const builtIn = siteOf(new URL(origin));
    if (builtIn) throw new InputError(t('site_built_in', { site: builtIn.title }));
    return enableBadges(origin, network);
  };

  const networkOf = (origin: string): VNode => {
    const name = customSites.find((site) => site.origin === origin)?.network ?? '';
    return (
      <select
        aria-label={t('site_network_of', { origin })}
        value={name}
        onChange={(event) => move.run(origin, event.currentTarget.value)}
      >
        {options}
        {!names.includes(name) && <option value={name}>{t('site_network_gone', { name })}</option>}
      </select>
    );
  };

  return (
    <>
      <SiteList
        title={t('sites_added')}
        empty={t('sites_none')}
        field={t('site_address')}
        origins={customSites.map(({ origin }) => origin)}
        add={add}
        remove={disableBadges}
        beside={networkOf}
      >
        <Field label={t('site_network')}>
          {(control) => (
            <select {...control} value={network} onChange={(e) => choose(e.currentTarget.value)}>
              {options}
            </select>
          )}
        </Field>
      </SiteList>
      <ErrorText error={move.error} />
    </>
  );
}
