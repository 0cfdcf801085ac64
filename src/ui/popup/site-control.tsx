import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { disableBadges, enableBadges } from '../../storage/permissions/site-switches';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { NetworkSelect } from '../search/network-select';
import type { PanelProps } from './panel-props';
import { t } from './text';

/** Badges for a site that is not built in. Its URLs do not name a network, so the person does. */
export function SiteControl({ tab: { origin, status }, settings }: PanelProps): VNode | null {
  const enabled = settings.customSites.find((site) => site.origin === origin);
  const [picked, setPicked] = useState('mainnet');
  const enable = useAction(async (site: string, network: string) => {
    if (!(await enableBadges(site, network))) throw new Error(t('site_refused'));
  });
  const disable = useAction(disableBadges);
  if (origin === null || (!enabled && status !== 'unsupported')) return null;

  const { host } = new URL(origin);
  const error = enable.error ?? disable.error;
  return (
    <Section title={host} hint={t(enabled ? 'site_on' : 'site_offer')}>
      <div class="row site-control">
        <NetworkSelect
          label={t('site_network')}
          networks={settings.networks.map(({ name }) => name)}
          value={enabled?.network ?? picked}
          onPick={enabled ? (network) => enable.run(origin, network) : setPicked}
        />
        <Button
          look={enabled ? 'plain' : 'primary'}
          busy={enable.busy || disable.busy}
          onClick={() => (enabled ? disable.run(origin) : enable.run(origin, picked))}
        >
          {t(enabled ? 'site_disable' : 'site_enable')}
        </Button>
      </div>
      {error && <Notice tone="warn">{error}</Notice>}
    </Section>
  );
}
