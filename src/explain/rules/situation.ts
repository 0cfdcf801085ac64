import type { Chain } from '../chain/chain';
import type { Inquiry } from '../inquiry';
import type { Entry } from '../ledger/entries';
import type { Asset } from '../ledger/holding';
import type { Ledger } from '../ledger/ledger';
import type { Voice } from '../lines/voice';
import type { Screened } from './subject-rules';

/** What the rules look at. */
export interface Situation extends Screened {
  chain: Chain;
  inquiry: Inquiry;
  ledger: Ledger;
  voice: Voice;
  hasRun: boolean;
  /** What of the signer's goes to other addresses, or to whoever takes it first. */
  away: { asset: Asset; entry: Entry }[];
  /** By coin type. */
  funds: Map<string, Funds>;
}

/** What the signer has of one coin. */
export interface Funds {
  /** Null where neither the balance nor every coin that the transaction brings in has been read. */
  total: bigint | null;
  /** Otherwise the total is only of the coins that it brings in. */
  isBalance: boolean;
}

export function fundsOf({ evidence }: Chain, ledger: Ledger, brought: Asset[]): Map<string, Funds> {
  const sums = new Map<string, { known: bigint; isWhole: boolean }>();
  for (const coin of brought) {
    if (!coin.isCoin || coin.coinType === null || !ledger.isOwn(coin)) continue;
    const sum = sums.get(coin.coinType) ?? { known: 0n, isWhole: true };
    // A withdrawal says how much is asked for, and nothing of how much there is.
    const amount = coin.gasCoin || coin.objectId !== null ? coin.amount : null;
    sums.set(coin.coinType, {
      known: sum.known + (amount ?? 0n),
      isWhole: sum.isWhole && amount !== null,
    });
  }
  return new Map(
    [...sums].map(([coinType, { known, isWhole }]): [string, Funds] => {
      const given = evidence.balances?.[coinType];
      if (given === undefined)
        return [coinType, { total: isWhole ? known : null, isBalance: false }];
      // A node that lags can know less than the transaction's own coins show.
      return [coinType, { total: BigInt(given) > known ? BigInt(given) : known, isBalance: true }];
    }),
  );
}
