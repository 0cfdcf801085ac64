import { FRAMEWORK } from './ids';

/** A coin that many people hold. Being listed is no advice to hold it. */
export interface KnownCoin {
  symbol: string;
  /** What else it goes by. */
  names: string[];
  decimals: number;
  /** Null: on every network. */
  network: 'mainnet' | 'testnet' | null;
  type: string;
  /** Its owner's, on GitHub, as `owner/name`. */
  repository: string;
  /** The file on the default branch that gives its package's ID. */
  path: string;
}

export const SUI_TYPE = `${FRAMEWORK}::sui::SUI`;

// prettier-ignore
export const KNOWN_COINS: readonly KnownCoin[] = [
  { symbol: 'SUI', names: [], decimals: 9, network: null, type: SUI_TYPE, repository: 'MystenLabs/sui', path: 'crates/sui-framework/packages/sui-framework/Move.toml' },
  { symbol: 'USDC', names: ['USD Coin'], decimals: 6, network: 'mainnet', type: '0xdba34672e30cb065b1f93e3ab55318768fd6fef66c15942c9f7cb846e2f900e7::usdc::USDC', repository: 'circlefin/stablecoin-sui', path: 'packages/usdc/Move.lock' },
  { symbol: 'USDC', names: ['USD Coin'], decimals: 6, network: 'testnet', type: '0xa1ec7fc00a6f40db9693ad1415d0c193ad3906494428cf252621037bd7117e29::usdc::USDC', repository: 'circlefin/stablecoin-sui', path: 'packages/usdc/Move.lock' },
  { symbol: 'DEEP', names: ['DeepBook Token'], decimals: 6, network: 'mainnet', type: '0xdeeb7a4662eec9f2f3def03fb937a663dddaa2e215b8078a284d026b7946c270::deep::DEEP', repository: 'MystenLabs/deepbookv3', path: 'packages/token/Published.toml' },
  { symbol: 'WAL', names: ['WAL Token', 'Walrus Token'], decimals: 9, network: 'mainnet', type: '0x356a26eb9e012a68958082340d4c4116e7f55615cf27affcff209cf0ae544f59::wal::WAL', repository: 'MystenLabs/walrus', path: 'mainnet-contracts/wal/Published.toml' },
  { symbol: 'NS', names: ['SuiNS Token'], decimals: 6, network: 'mainnet', type: '0x5145494a5f5100e645e4b0aa950fa6b68f614e8c59e17bc5ded3495123a79178::ns::NS', repository: 'MystenLabs/suins-contracts', path: 'packages/token/Move.lock' },
  { symbol: 'CETUS', names: ['Cetus Token'], decimals: 9, network: 'mainnet', type: '0x06864a6f921804860930db6ddbe2e16acdf8504495ea7481637a1c8b9a8fe54b::cetus::CETUS', repository: 'CetusProtocol/cetus-clmm-interface', path: 'sui/token/cetus/Move.lock' },
  { symbol: 'SCA', names: [], decimals: 9, network: 'mainnet', type: '0x7016aae72cfc67f2fadf55769c0a7dd54291a583b63051a5ed71081cce836ac6::sca::SCA', repository: 'scallop-io/sui-lending-protocol', path: 'mainnet-data-setup/chain-data.ts' },
];

/** `type` is spelled in full. A package's ID cannot be forged on any network. */
export function knownCoin(type: string): KnownCoin | null {
  return KNOWN_COINS.find((known) => known.type === type) ?? null;
}
