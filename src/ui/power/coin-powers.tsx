import type { ComponentChildren, VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { rich } from '../../base/translator';
import { hasRecord } from '../../lookup/coins/views';
import type { TypeRef } from '../../protocol/inspect';
import { askPower } from '../../protocol/power';
import { knownCoin } from '../../sui/known-coins';
import { coinLines, type CoinLine } from '../../wording/power/coin-lines';
import { say } from '../../wording/power/text';
import { Await } from '../kit/await';
import { CopyId } from '../kit/copy-id';
import { DetailsList } from '../kit/details-list';
import { Fold } from '../kit/fold';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAsync } from '../kit/use-async';
import { Cautions } from './cautions';
import { HolderDetails } from './holder-details';
import { OwnerFile } from './owner-file';
import './power.css';

interface Props extends TypeRef {
  /** The type came out of a `Coin`. Any other counts as a coin only once a record of it is found. */
  isCoin: boolean;
  /** The verdict, which stands between the warnings and the powers. */
  children: ComponentChildren;
}

/** Whether a coin is the real one, and who can mint, freeze and rename it. */
export function CoinPowers({ network, type, isCoin, children }: Props): VNode {
  const result = useAsync(useCallback(() => askPower('coin', { network, type }), [network, type]));
  const coin = result.state === 'ready' ? result.value : null;
  const known = knownCoin(type);
  const isShown =
    isCoin || known !== null || result.state === 'failed' || (coin && hasRecord(coin));
  return (
    <>
      {known && (
        <Notice title={say('known_coin', { symbol: known.symbol })}>
          {rich(say('known_coin_source'), { repository: <OwnerFile {...known} /> })}
        </Notice>
      )}
      <Cautions key={type} network={network} coins={[{ type, label: coin?.label }]} />
      {children}
      {isShown && (
        <Section title={say('powers')} hint={say('powers_hint')}>
          <Await result={result} loading={say('powers_loading')} failure={say('powers_failed')}>
            {(found) => (
              <DetailsList
                rows={coinLines(found).map((line) => [
                  say(line.topic),
                  <Power network={network} {...line} />,
                ])}
              />
            )}
          </Await>
        </Section>
      )}
    </>
  );
}

function Power({ network, topic, text, power }: CoinLine & { network: string }): VNode {
  return (
    <div class="power" data-power={topic} data-by={power?.by}>
      <span>{text}</span>
      {power?.by === 'holder' && (
        <Fold summary={say('details')}>
          <HolderDetails
            network={network}
            holder={power.holder}
            rows={[[say('cap'), <CopyId id={power.capId} />]]}
          />
        </Fold>
      )}
    </div>
  );
}
