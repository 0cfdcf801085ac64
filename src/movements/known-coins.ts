import { SUI_DECIMALS } from './amount-text';
import { SUI } from './facts';

const USDC = { symbol: 'USDC', decimals: 6 };

/** The only coins that are shown by their symbol alone. A package's ID cannot be forged on any network. */
export const KNOWN_COINS: ReadonlyMap<string, { symbol: string; decimals: number }> = new Map([
  [SUI, { symbol: 'SUI', decimals: SUI_DECIMALS }],
  // Circle's, on mainnet and on testnet.
  ['0xdba34672e30cb065b1f93e3ab55318768fd6fef66c15942c9f7cb846e2f900e7::usdc::USDC', USDC],
  ['0xa1ec7fc00a6f40db9693ad1415d0c193ad3906494428cf252621037bd7117e29::usdc::USDC', USDC],
]);

const skeleton = (symbol: string): string =>
  symbol
    .toUpperCase()
    .replace(/[L1]/g, 'I')
    .replaceAll('5', 'S')
    .replace(/[^A-Z\d]/g, '');

/** The known symbol that this one, in ASCII, could be taken for. */
export function imitatedSymbol(symbol: string): string | null {
  const found = [...KNOWN_COINS.values()].find((it) => skeleton(it.symbol) === skeleton(symbol));
  return found?.symbol ?? null;
}
