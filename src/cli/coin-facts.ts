import { InputError, failureOf } from '../base/errors';
import type { CoinSubject } from '../explain/rules/subject-rules';
import { readCoin } from '../lookup/coins/read-coin';
import { hasRecord, type CoinView } from '../lookup/coins/views';
import type { Lookup } from '../lookup/lookup';
import { readType } from '../lookup/objects/read-type';
import { coinTypeIn, possibleCoin } from '../lookup/objects/type-parts';
import { fullName, typeText } from '../sui/values/move-type';
import { parseTypeTag } from '../sui/values/type-syntax';

export interface CoinFacts {
  /** Null for a type that is no coin, and where `problem` says why it could not be read. */
  coin: CoinView | null;
  /** What could be a look-alike, or on a block list. */
  coins: CoinSubject[];
  problem?: string;
}

export const NO_COIN: CoinFacts = { coin: null, coins: [] };

/** The facts of the coin that a type is, or that it holds as `Coin<T>` does. */
export async function readCoinFacts(lookup: Lookup, text: string): Promise<CoinFacts> {
  let spelled: string;
  try {
    spelled = (await readType(lookup, text)).type;
  } catch (error) {
    // That there is no such type is told apart from this.
    return error instanceof InputError ? NO_COIN : { ...NO_COIN, ...failureOf(error) };
  }
  const outer = parseTypeTag(spelled);
  const inner = outer && possibleCoin(outer);
  if (!inner) return NO_COIN;
  const type = typeText(inner, fullName);
  const found = await readCoin(lookup.graphql, type).catch(failureOf);
  const label = 'problem' in found ? null : found.label;
  const coins = [{ type, label }];
  if ('problem' in found) return { coin: null, coins, ...found };
  return { coin: coinTypeIn(outer) || hasRecord(found) ? found : null, coins };
}
