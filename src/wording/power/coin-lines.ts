import type { CoinView, Power } from '../../lookup/coins/views';
import { amountText } from '../../sui/amount-text';
import { because } from './holder-notes';
import { keyPart, say } from './text';
import { who } from './who';

export interface CoinLine {
  topic: 'supply' | 'mint' | 'freeze' | 'pause' | 'rename';
  text: string;
  power: Power | null;
}

export function coinLines(coin: CoinView): CoinLine[] {
  const of = (topic: 'mint' | 'freeze' | 'rename', note = ''): CoinLine => {
    const power = coin[topic];
    return { topic, power, text: `${powerText(topic, power)} ${note}`.trim() };
  };
  // With no cap that can be used there is nothing to pause with.
  const hasDenyCap = coin.freeze.by !== 'nobody' && !isNoRecord(coin.freeze);
  const pause: CoinLine = {
    topic: 'pause',
    text: say(`pause_${keyPart(coin.pause)}`),
    power: null,
  };
  return [
    { topic: 'supply', text: supplyText(coin), power: null },
    of('mint'),
    of('freeze'),
    ...(hasDenyCap ? [pause] : []),
    of(
      'rename',
      coin.renamesInRegistry && !isBurnOnly(coin.rename) ? say('rename_in_registry') : '',
    ),
  ];
}

const isNoRecord = (power: Power): boolean => power.by === 'unknown' && power.why === 'no-record';

function isBurnOnly(power: Power): boolean {
  const holder = power.by === 'holder' ? power.holder : null;
  return holder?.kind === 'object' && holder.wrapper?.rule?.kind === 'burn-only';
}

function supplyText({ supply, label }: CoinView): string {
  if (supply === null) return say('supply_unknown');
  if (label) return amountText(supply, label.decimals);
  return say('supply_units', { amount: amountText(supply, 0) });
}

function powerText(topic: 'mint' | 'freeze' | 'rename', power: Power): string {
  switch (power.by) {
    case 'holder':
      if (isBurnOnly(power)) return say('nobody_under_code');
      return say(`${topic}_by`, { who: who(power.holder) });
    case 'anyone':
      return say(`${topic}_by`, { who: say('who_anyone') });
    case 'nobody':
      return say(`nobody_${keyPart(power.why)}`);
    case 'unknown':
      return because(`unknown_${keyPart(power.why)}`, 'problem' in power ? power.problem : '');
  }
}
