import { REQUEST_EVENT } from '../../../protocol/signing/observed-request';
import { findWallets } from './find-wallets';
import { walletHooker } from './hook-wallet';
import { quietly } from './quietly';
import { requestReader } from './read-request';

const RUNNING = Symbol.for('sui-provenance:observer');

/**
 * Runs in the page's own world and tells the bridge of each signing request. A second copy does
 * nothing: the first needs nothing of the extension, so it also outlives an update.
 */
export function startObserver(window: EventTarget, isLate: boolean): void {
  quietly(() => {
    if (RUNNING in window) return;
    Reflect.defineProperty(window, RUNNING, { value: true });
    const onCall = requestReader((observed) => {
      window.dispatchEvent(new CustomEvent(REQUEST_EVENT, { detail: JSON.stringify(observed) }));
    });
    findWallets(window, isLate, walletHooker(onCall));
  });
}
