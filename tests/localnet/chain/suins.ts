import type { Chain } from './chain';

const names = new WeakMap<Chain, Map<string, string>>();

export function setSuinsName(chain: Chain, address: string, domain: string): void {
  names.set(chain, (names.get(chain) ?? new Map()).set(address, domain));
}

export const suinsName = (chain: Chain, address: string) => names.get(chain)?.get(address) ?? null;
