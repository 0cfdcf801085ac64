import { findNetwork } from '../../sites/network';
import { SLUSH } from '../../sites/slush';
import type { Settings } from './schema';

export function isWatchedDapp({ dapps }: Settings, origin: string): boolean {
  return dapps.allSites || dapps.origins.includes(origin);
}

export function isWatched(settings: Settings, origin: string): boolean {
  if (origin === SLUSH.origin) return settings.sites[SLUSH.id] !== false;
  return isWatchedDapp(settings, origin);
}

/** The network of a Wallet Standard chain such as `sui:testnet`. No chain stands for mainnet. */
export function networkOfChain({ networks }: Settings, chain: string | null): string | null {
  const name = chain?.match(/^sui:([a-z0-9-]+)$/)?.[1];
  return (name && findNetwork(networks, { name })?.name) ?? null;
}
