import { KNOWN_COINS } from '../../movements/known-coins';
import { fetchCoinMetadata, type CoinMetadata } from '../../services/coin-metadata';
import type { Gathered } from '../../services/in-batches';
import type { Transaction } from '../../sui/transaction/transaction';
import { fullName } from '../../sui/values/move-type';
import type { Lookup } from '../lookup';

/** Past this, a coin is shown by its type and in its smallest unit. */
const MAX_COINS = 50;

/** The symbols and decimals of those coins that need any, the first of them if there are many. */
export function readCoins(lookup: Lookup, types: string[]): Promise<Gathered<CoinMetadata>> {
  const wanted = [...new Set(types)].filter((it) => it.startsWith('0x') && !KNOWN_COINS.has(it));
  return fetchCoinMetadata(lookup.graphql, wanted.slice(0, MAX_COINS));
}

/** The type arguments that could be coins. What a swap gives back is nearly always among them. */
export function possibleCoins({ commands }: Transaction): string[] {
  return commands
    .flatMap((command) => (command.kind === 'MoveCall' ? command.typeArguments : []))
    .flatMap(({ type }) =>
      type?.kind === 'datatype' && type.typeArguments.length === 0 ? [fullName(type)] : [],
    );
}
