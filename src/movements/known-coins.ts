import { KNOWN_COINS as LISTED } from '../sui/known-coins';

/** The only coins that are shown by their symbol alone, by type. */
export const KNOWN_COINS: ReadonlyMap<string, { symbol: string; decimals: number }> = new Map(
  LISTED.map((coin) => [coin.type, coin]),
);
