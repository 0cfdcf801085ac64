import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Network } from '../../../sites/network';
import type { Settings } from '../../../storage/settings/schema';
import { updateSettings } from '../../../storage/settings/store';
import { Button } from '../../kit/button';
import { Section } from '../../kit/section';
import { t } from '../text';
import { NetworkCard } from './network-card';
import { NetworkForm } from './network-form';

export function NetworksSection({ settings: { networks } }: { settings: Settings }): VNode {
  const [adding, setAdding] = useState(false);
  const [added, setAdded] = useState<string | null>(null);
  const footer = useRef<HTMLDivElement>(null);

  const add = async (network: Network): Promise<void> => {
    setAdded(network.name);
    await updateSettings((s) => ({ ...s, networks: [...s.networks, network] }));
    setAdding(false);
  };
  const cancel = (): void => {
    setAdding(false);
    footer.current?.focus();
  };
  const remove = async ({ name }: Network): Promise<void> => {
    await updateSettings((s) => ({ ...s, networks: s.networks.filter((n) => n.name !== name) }));
    setAdded(null);
    footer.current?.focus();
  };

  return (
    <Section id="networks" title={t('networks')} hint={t('networks_hint')}>
      {networks.map((network) => (
        <NetworkCard
          key={network.name}
          network={network}
          others={networks.filter((other) => other !== network)}
          fresh={network.name === added}
          remove={() => remove(network)}
        />
      ))}
      <div ref={footer} tabIndex={-1}>
        {adding ? (
          <div class="network stack" role="group" aria-label={t('network_new')}>
            <h3>{t('network_new')}</h3>
            <NetworkForm
              network={null}
              builtIn={false}
              others={networks}
              save={add}
              cancel={cancel}
            />
          </div>
        ) : (
          <Button onClick={() => setAdding(true)}>{t('network_add')}</Button>
        )}
      </div>
    </Section>
  );
}
