import { knownCoin } from '../sui/known-coins';
import { KNOWN_NAMES } from '../sui/look-alikes/names';

/** The network of what a look-alike imitates, which need not be the look-alike's own. */
export function wellKnownHome(target: string): string | null {
  return KNOWN_NAMES.includes(target) ? 'mainnet' : (knownCoin(target)?.network ?? null);
}
