import { once } from '../../base/once';
import { knownCoin, KNOWN_COINS, type KnownCoin } from '../known-coins';
import { skeleton } from './skeleton';

const LONGEST_CLAIM = 200;

const ofKnown = once<string>();

/**
 * The well-known coin that another could be taken for, by its symbol, its name or the last part of
 * its type. `claimed` is the text that looks so, and is a stranger's.
 */
export function imitatedCoin(
  network: string,
  type: string,
  label?: { symbol: string; name: string } | null,
): { real: KnownCoin; claimed: string } | null {
  if (knownCoin(type)) return null;
  // Owners issue test coins of their own under the same symbols.
  const home = network === 'testnet' ? 'testnet' : 'mainnet';
  const rivals = KNOWN_COINS.filter((known) => (known.network ?? home) === home);
  const typeName = type.replace(/<.*/s, '').split('::').at(-1);
  for (const text of [label?.symbol, label?.name, typeName]) {
    const claimed = text?.trim().slice(0, LONGEST_CLAIM).toWellFormed() ?? '';
    if (claimed === '') continue;
    // A dollar sign is decoration in `$SUI`, and a letter in `U$DC`.
    const readings = [claimed, claimed.replaceAll('$', 'S')].map(skeleton);
    const real = rivals.find(({ symbol, names }) =>
      [symbol, ...names].some((it) => readings.includes(ofKnown(it, () => skeleton(it)))),
    );
    if (real) return { real, claimed };
  }
  return null;
}
