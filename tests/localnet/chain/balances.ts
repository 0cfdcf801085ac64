import type { Chain } from './chain';
import { canonicalType } from './layouts';
import { COIN, type StoredObject } from './records';
import type { View } from './view';

const deposits = new WeakMap<Chain, Map<string, bigint>>();

export const amountIn = ({ move }: StoredObject): bigint =>
  Buffer.from(move!.contents()).readBigUInt64LE(32);

/** Sets what an address has of a coin in its own balance, outside any coin object. */
export function setAddressBalance(chain: Chain, address: string, type: string, amount: bigint) {
  const all = deposits.get(chain) ?? new Map();
  deposits.set(chain, all.set(`${address} ${canonicalType(type)}`, amount));
}

/** As the node gives it: zeros, and never null, for a coin that the address does not have. */
export function balanceOf(view: View, address: string, type: string) {
  const coinType = canonicalType(type);
  const inCoins = view
    .liveObjects()
    .filter((it) => it.owner.AddressOwner === address && it.move?.type === `${COIN}<${coinType}>`)
    .reduce((sum, coin) => sum + amountIn(coin), 0n);
  const own = deposits.get(view.chain)?.get(`${address} ${coinType}`) ?? 0n;
  return {
    coinBalance: String(inCoins),
    addressBalance: String(own),
    totalBalance: String(inCoins + own),
  };
}
