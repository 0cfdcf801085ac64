import type { CoinView } from '../../lookup/coins/views';
import { knownCoin } from '../../sui/known-coins';
import { coinLines } from '../../wording/power/coin-lines';
import { say } from '../../wording/power/text';
import { holderLines } from './holder';
import { ownerFile } from './opening';

export function coinFactLines(coin: CoinView): string[] {
  const known = knownCoin(coin.type);
  const shown = new Set<string>();
  const powers = coinLines(coin).flatMap(({ topic, text, power }) => {
    const line = `${say(topic).padEnd(10)}${text}`;
    if (power?.by !== 'holder' || shown.has(power.capId)) return [line];
    shown.add(power.capId);
    const { holder, capId } = power;
    const at = holder.kind === 'address' ? [`${say('held_by')}: ${holder.address}`] : [];
    const details = [...at, ...holderLines(holder), `${say('cap')}: ${capId}`];
    return [line, ...details.map((detail) => `${' '.repeat(10)}${detail}`)];
  });
  if (!known) return powers;
  const source = say('known_coin_source', { repository: ownerFile(known) });
  return [`${say('known_coin', { symbol: known.symbol })} ${source}`, ...powers];
}
