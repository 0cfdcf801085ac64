// Plain JSON for the screens and the terminal. A label's text is a stranger's.

import type { CoinLabel } from '../../sui/coin-objects';
import type { Holder } from '../holders/views';

/** Who can do something to a coin. It is a fact, and no accusation. */
export type Power =
  /** The holder of this cap. */
  | { by: 'holder'; capId: string; holder: Holder }
  | { by: 'anyone'; capId: string }
  /** `out-of-reach`: the cap is frozen, or at an address that no key can have. */
  | {
      by: 'nobody';
      why: 'fixed' | 'burn-only' | 'native' | 'unregulated' | 'given-up' | 'out-of-reach';
    }
  /**
   * `cap-not-found`: it is wrapped, or became something else, and may still be used. `no-record`:
   * nothing shows that such a cap was ever made, which only the registry can rule out.
   */
  | { by: 'unknown'; why: 'cap-not-found' | 'no-record' }
  /** `problem` can name an endpoint. */
  | { by: 'unknown'; why: 'unread'; problem: string };

export interface CoinView {
  type: string;
  /** Which of Sui's two standards describes it. Null where no record of either was found. */
  standard: 'registry' | 'legacy' | null;
  label: CoinLabel | null;
  /** In the smallest unit. Null where the cap that counts it was not found. */
  supply: string | null;
  mint: Power;
  /** Stopping one holder from spending. */
  freeze: Power;
  /** Whether the same cap can stop all holders at once. An old deny cap gains that by migrating. */
  pause: 'yes' | 'no' | 'after-migration' | 'unknown';
  rename: Power;
  /** The legacy record is frozen, so only the registry's can change, and its symbol cannot. */
  renamesInRegistry: boolean;
}

/** False where every search ended and found nothing, as for a type that is no coin. */
export function hasRecord({ standard, mint, freeze, rename }: CoinView): boolean {
  const isUnread = [mint, freeze, rename].some((power) => 'problem' in power);
  return standard !== null || isUnread || freeze.by !== 'unknown' || freeze.why !== 'no-record';
}
