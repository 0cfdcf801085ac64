import { knownCoin } from '../../sui/known-coins';
import { isCapability, type Asset } from '../ledger/holding';

/** We know no prices, so this goes by kind. Dust comes last, so that it cannot hide anything. */
const TIERS = ['everything', 'capability', 'funds', 'object', 'other-coin', 'dust'] as const;

/** In whole coins. Infinite where the amount has no known bound, and zero for what is no coin. */
function sizeOf({ coinType, amount, ownFunds }: Asset): number {
  if (coinType === null) return 0;
  const decimals = knownCoin(coinType)?.decimals ?? 9;
  return Number(amount ?? (ownFunds || Infinity)) / 10 ** decimals;
}

function tierOf(asset: Asset): (typeof TIERS)[number] {
  if (asset.gasCoin) return 'everything';
  if (isCapability(asset)) return 'capability';
  if (asset.coinType === null) return 'object';
  if (!knownCoin(asset.coinType)) return 'other-coin';
  const size = sizeOf(asset);
  return size >= 1 ? 'funds' : size >= 0.01 ? 'other-coin' : 'dust';
}

export function weightiestFirst<Item>(items: Item[], assetOf: (item: Item) => Asset): Item[] {
  const weighed = items.map((item) => {
    const asset = assetOf(item);
    return { item, tier: TIERS.indexOf(tierOf(asset)), size: sizeOf(asset) };
  });
  weighed.sort((a, b) => a.tier - b.tier || (a.size === b.size ? 0 : b.size - a.size));
  return weighed.map(({ item }) => item);
}

/** Coins of one type add up. An object, or a coin of unknown amount, stands for itself. */
export function summed(assets: Asset[]): Asset[] {
  const groups = new Map<unknown, Asset>();
  for (const asset of assets) {
    const { isCoin, coinType, amount, objectId, gasCoin } = asset;
    const isSum = isCoin && coinType !== null && amount !== null && !gasCoin;
    const key = isSum ? coinType : (objectId ?? asset);
    const before = groups.get(key);
    groups.set(
      key,
      isSum ? { ...asset, amount: (before?.amount ?? 0n) + amount } : (before ?? asset),
    );
  }
  return weightiestFirst([...groups.values()], (asset) => asset);
}
