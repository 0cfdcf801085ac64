import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { askInspect, type TypeRef } from '../../protocol/inspect';
import { Failure } from '../kit/await';
import { Section } from '../kit/section';
import { useAsync } from '../kit/use-async';
import { oneLine } from '../values/one-line';
import { t } from '../values/text';
import { ClaimsCard } from './claims-card';

/** A coin's name, symbol and icon. It draws nothing for a type that is no coin. */
export function CoinSection({ network, type }: TypeRef): VNode | null {
  const coin = useAsync(
    useCallback(() => askInspect('coinClaims', { network, type }), [network, type]),
  );
  if (coin.state === 'failed') return <Failure title={t('coin_failed')} {...coin} />;
  if (coin.state === 'loading' || coin.value === null) return null;
  const { name, symbol, description, iconUrl, decimals } = coin.value;
  return (
    <Section title={t('coin')} hint={t('claims_hint')}>
      <ClaimsCard
        claims={{ name: name || symbol, description, image: iconUrl }}
        rows={[
          [t('symbol'), symbol && <bdi>{oneLine(symbol)}</bdi>],
          [t('decimals'), decimals?.toString()],
        ]}
      />
    </Section>
  );
}
