import { isMethod, read, shadow } from './properties';
import { quietly } from './quietly';

const REGISTER = 'wallet-standard:register-wallet';
const READY = 'wallet-standard:app-ready';

/**
 * Calls `found` with each wallet that is registered through the Wallet Standard's events, before
 * the app gets it. It never registers one. `isLate`: the page's own scripts may have run already.
 */
export function findWallets(
  window: EventTarget,
  isLate: boolean,
  found: (wallet: unknown) => void,
): void {
  const take = (wallets: unknown[]): void => wallets.forEach((it) => quietly(() => found(it)));
  const ownApp = Object.freeze({
    register(...wallets: unknown[]) {
      take(wallets);
      return () => undefined;
    },
  });

  // Listening in on the handshake finds the very object that the app gets, and asks the wallet for
  // nothing. One that answers only once would otherwise answer us, and never the app.
  function overhear(app: unknown): unknown {
    const register = read(app, 'register');
    if (!isMethod(register)) return app;
    const overheard = new Proxy(register, {
      apply(target, _self, wallets: unknown[]) {
        take(wallets);
        return Reflect.apply(target, app, wallets);
      },
    });
    return quietly(() => Object.freeze(Object.assign({}, app, { register: overheard }))) ?? app;
  }

  let hasAsked = false;
  function ask(): void {
    if (hasAsked) return;
    hasAsked = true;
    quietly(() => window.dispatchEvent(new CustomEvent(READY, { detail: ownApp })));
  }

  function listen(type: string, listener: (event: Event, detail: unknown) => void): void {
    const guarded = (event: Event): void => quietly(() => listener(event, read(event, 'detail')));
    window.addEventListener(type, guarded, { capture: true });
  }

  listen(REGISTER, (event, callback) => {
    if (!isMethod(callback)) return;
    shadow(event, 'detail', (app: unknown) => callback(overhear(app)));
    // The app's listener may have come before ours.
    if (isLate) callback(ownApp);
  });
  listen(READY, (event, app) => {
    if (app === ownApp) return;
    shadow(event, 'detail', overhear(app));
    // A wallet whose script ran before ours has heard this event already, so it is asked next.
    queueMicrotask(ask);
  });
  if (isLate) ask();
}
