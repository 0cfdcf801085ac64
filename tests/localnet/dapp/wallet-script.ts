import { registerWallet } from '@mysten/wallet-standard';
import { TestWallet } from './wallet';

/** What a wallet extension's own script does. The query's `wallet` is `legacy` or `frozen`. */
export function installWallet(): void {
  const kind = new URLSearchParams(location.search).get('wallet');
  const wallet = new TestWallet('Test Wallet', { legacy: kind === 'legacy' });
  window.wallet = wallet;
  registerWallet(kind === 'frozen' ? Object.freeze(wallet) : wallet);
}
