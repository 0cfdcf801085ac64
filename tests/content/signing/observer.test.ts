import { Transaction } from '@mysten/sui/transactions';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { startObserver } from '../../../src/content/signing/observer/start';
import {
  MAX_TRANSACTION_CHARS,
  REQUEST_EVENT,
  type ObservedRequest,
} from '../../../src/protocol/signing/observed-request';
import { parseTransaction } from '../../../src/sui/transaction/parse-transaction';
import { listTargets } from '../../../src/sui/transaction/targets';

const [REGISTER, READY] = ['wallet-standard:register-wallet', 'wallet-standard:app-ready'];
const FEATURE = 'sui:signTransaction';
const chain = 'sui:testnet';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A window with the standard's handshake, and what the observer has reported on it. */
function stage() {
  const window = new EventTarget();
  const observed: ObservedRequest[] = [];
  const listed: object[] = [];
  window.addEventListener(REQUEST_EVENT, ({ detail }) => observed.push(JSON.parse(detail)));
  const api = Object.freeze({
    register(...wallets) {
      listed.push(...wallets);
      return 'unregister';
    },
  });
  return {
    window,
    observed,
    listed,
    last: () => observed.at(-1)?.content,
    observe: (isLate = false) => startObserver(window, isLate),
    startApp() {
      window.addEventListener(REGISTER, ({ detail }) => detail(api));
      window.dispatchEvent(new CustomEvent(READY, { detail: api }));
    },
    announce(callback, options?: AddEventListenerOptions) {
      window.dispatchEvent(new CustomEvent(REGISTER, { detail: callback }));
      window.addEventListener(READY, ({ detail }) => callback(detail), options);
    },
  };
}

function watched<Wallet>(wallet: Wallet) {
  const page = stage();
  page.observe();
  page.startApp();
  page.announce(({ register }) => register(wallet));
  return { ...page, wallet, sign: (input) => wallet.features[FEATURE].signTransaction(input) };
}

const reading = ({ transaction }) => transaction.toJSON();
const walletWith = (signTransaction = reading) => ({
  features: { [FEATURE]: { signTransaction } },
});
const request = (text: unknown = '{}') => ({ transaction: { toJSON: async () => text }, chain });

describe('finding wallets', () => {
  const orders = ['oaw', 'owa', 'woa', 'aow', 'awo', 'wao'];
  test.each(orders)('observer, app and wallet may start in the order %s', async (order) => {
    const page = stage();
    const wallet = walletWith();
    for (const step of order) {
      if (step === 'o') page.observe(order.indexOf('a') < order.indexOf('o'));
      if (step === 'a') page.startApp();
      if (step === 'w') page.announce(({ register }) => register(wallet));
    }
    await vi.runAllTimersAsync();
    await wallet.features[FEATURE].signTransaction(request());
    expect(page.listed).toHaveLength(1);
    expect(page.listed[0]).toBe(wallet);
    expect(page.last()).toEqual({ text: '{}' });
  });

  test.each(['before', 'after'])(
    'a wallet that answers once, and starts %s the observer, still reaches the app',
    async (when) => {
      const page = stage();
      const announce = () => page.announce(({ register }) => register({}), { once: true });
      if (when === 'before') announce();
      page.observe();
      if (when === 'after') announce();
      await vi.runAllTimersAsync();
      page.startApp();
      expect(page.listed).toHaveLength(1);
    },
  );

  test('a wallet made anew for each app is observed, and can unregister', async () => {
    const page = stage();
    page.observe();
    page.startApp();
    let unregister;
    page.announce(({ register }) => (unregister = register(walletWith())));
    expect(unregister).toBe('unregister');
    await page.listed[0].features[FEATURE].signTransaction(request());
    expect(page.last()).toEqual({ text: '{}' });
  });

  test('what is no wallet, or throws at a touch, is registered all the same', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const throwing = {
      get features() {
        throw new Error('Locked');
      },
    };
    const odd = [null, 7, {}, { features: { [FEATURE]: null } }, proxy, throwing];
    const page = stage();
    page.observe();
    page.startApp();
    page.announce(({ register }) => register(...odd));
    expect(page.listed).toHaveLength(odd.length);
    expect(() => throwing.features).toThrow('Locked');
  });
});

describe('the wallet stays as it was', () => {
  test('it gets the same `this` and arguments, at once, and its own result goes back', () => {
    const result = Promise.resolve('signed');
    const method = vi.fn(() => result);
    const { wallet } = watched(walletWith(method));
    const input = request();
    const { transaction } = input;
    expect(wallet.features[FEATURE].signTransaction(input, 'more')).toBe(result);
    expect(method.mock.contexts[0]).toBe(wallet.features[FEATURE]);
    expect(method.mock.calls).toEqual([[input, 'more']]);
    expect(method.mock.calls[0][0]).toBe(input);
    expect(input.transaction).toBe(transaction);
  });

  test('its result is not touched, so a rejection that the dapp ignores stays unhandled', () => {
    const touches: unknown[] = [];
    const result = new Proxy({}, { get: (_, key) => void touches.push(key) });
    watched(walletWith(() => result)).sign(request());
    expect(touches).toEqual([]);
  });

  test('a rejection is reported once the dapp listens, and its promise is left as it was', async () => {
    const result = Promise.reject(new Error('Rejected from user'));
    const page = watched(walletWith(() => result));
    const account = { address: '0xA1' };
    expect(page.sign({ transaction: 'AAAA', chain, account })).toBe(result);
    await Promise.resolve();
    expect(page.observed.map(({ rejected }) => rejected)).toEqual([undefined]);
    await expect(async () => await result).rejects.toThrow('Rejected from user');
    expect(page.observed.at(-1)).toMatchObject({
      id: 1,
      rejected: true,
      account: `0x${'0'.repeat(62)}a1`,
    });
    expect(Object.getOwnPropertyNames(result)).toEqual([]);
  });

  test('what it throws is thrown, also for input that is no request', () => {
    const error = new Error('Rejected from user');
    const { sign, last } = watched(
      walletWith(() => {
        throw error;
      }),
    );
    for (const input of [request(), undefined, null, 'text', { transaction: 5 }]) {
      expect(() => sign(input)).toThrow(error);
    }
    expect(last()).toEqual({ gap: 'unreadable' });
  });

  test('its features and methods keep their identity, keys and names', () => {
    const wallet = walletWith();
    const { features } = wallet;
    watched(wallet);
    expect(wallet.features).toBe(features);
    expect(wallet.features[FEATURE].signTransaction).toBe(features[FEATURE].signTransaction);
    expect(features[FEATURE].signTransaction.name).toBe('reading');
    expect(Object.keys(wallet)).toEqual(['features']);
  });

  test('features that it assigns later are observed', async () => {
    const { wallet, sign, last } = watched(walletWith());
    wallet.features = walletWith().features;
    await sign(request('later'));
    expect(last()).toEqual({ text: 'later' });
  });

  test('a frozen wallet is observed', async () => {
    const { sign, last } = watched(Object.freeze(walletWith()));
    await sign(request());
    expect(last()).toEqual({ text: '{}' });
  });

  test('a frozen feature is left alone', async () => {
    const features = { [FEATURE]: Object.freeze({ signTransaction: reading }) };
    const { wallet, sign, observed } = watched({ features });
    expect(wallet.features[FEATURE].signTransaction).toBe(reading);
    expect(await sign(request())).toBe('{}');
    expect(observed).toEqual([]);
  });

  test('a fault in reporting does not reach it', async () => {
    const { window, sign } = watched(walletWith());
    window.dispatchEvent = () => {
      throw new Error('Broken by the page');
    };
    expect(await sign(request())).toBe('{}');
    await vi.runAllTimersAsync();
  });
});

describe('reading the transaction', () => {
  test("only the transaction, the chain and the account's address are passed on", async () => {
    const { sign, observed } = watched(walletWith());
    await sign({ ...request(), account: { address: '0xa11ce' }, options: { secret: 1 } });
    const account = `0x${'a11ce'.padStart(64, '0')}`;
    expect(observed).toEqual([
      { id: 1, chain, account, content: { gap: 'waiting' } },
      { id: 1, chain, account, content: { text: '{}' } },
      { id: 1, chain, account, content: { text: '{}' }, signed: true },
    ]);
  });

  test('one transaction that is asked of two accounts in one tick is two requests', async () => {
    const { sign, observed } = watched(walletWith(async (input) => reading(await input)));
    const shared = request();
    await Promise.all(['0xa', '0xb'].map((address) => sign({ ...shared, account: { address } })));
    const read = observed.filter(({ content, signed }) => content.text && !signed);
    expect(read.map(({ id, account }) => [id, account.at(-1)])).toEqual([
      [1, 'a'],
      [2, 'b'],
    ]);
  });

  test("`toJSON` runs once, with the wallet's arguments, and is then the dapp's own again", async () => {
    const promise = Promise.resolve('{}');
    const toJSON = vi.fn(() => promise);
    const transaction = { toJSON };
    const { sign } = watched(walletWith((input) => input.transaction.toJSON('options')));
    expect(sign({ transaction, chain })).toBe(promise);
    await vi.runAllTimersAsync();
    expect(toJSON.mock.calls).toEqual([['options']]);
    expect(toJSON.mock.contexts[0]).toBe(transaction);
    expect(transaction.toJSON).toBe(toJSON);
  });

  test('a wallet that never calls `toJSON` causes no call, and one that is late is seen', async () => {
    const toJSON = vi.fn(async () => 'late');
    const transaction = { toJSON };
    const { sign, last } = watched(walletWith(() => null));
    sign({ transaction, chain });
    await vi.runAllTimersAsync();
    expect(toJSON).not.toHaveBeenCalled();
    expect(last()).toEqual({ gap: 'waiting' });
    await transaction.toJSON();
    expect(last()).toEqual({ text: 'late' });
  });

  test('a builder that the wallet does not serialize is read from its data, and left as it was', async () => {
    const transaction = new Transaction();
    transaction.moveCall({ target: '0x2::coin::zero', arguments: [transaction.object('0x6')] });
    transaction.setGasBudget(10n);
    const keys = Reflect.ownKeys(transaction);
    const { sign, last } = watched(walletWith(() => null));
    sign({ transaction, chain });
    await vi.runAllTimersAsync();
    expect(listTargets(parseTransaction(last().text))).toMatchObject([{ role: 'called' }]);
    expect(Reflect.ownKeys(transaction)).toEqual(keys);
  });

  test('a failing `toJSON` fails for the wallet as before, and the request is unreadable', async () => {
    const error = new Error('No such name');
    const { sign, last } = watched(walletWith());
    const transaction = { toJSON: () => Promise.reject(error) };
    await expect(sign({ transaction, chain })).rejects.toBe(error);
    expect(last()).toEqual({ gap: 'unreadable' });
  });

  test.each([
    [request(42), 'unreadable'],
    [{ chain, transaction: Object.freeze(request().transaction) }, 'unreadable'],
    [request('A'.repeat(MAX_TRANSACTION_CHARS + 1)), 'too-large'],
  ])('what cannot be passed on is reported as a gap (%#)', async (input, gap) => {
    const { sign, last } = watched(walletWith());
    await sign(input);
    await vi.runAllTimersAsync();
    expect(last()).toEqual({ gap });
  });

  test('requests that finish out of order keep their own transactions', async () => {
    const { sign, observed } = watched(walletWith());
    const slow = Promise.withResolvers();
    const first = sign({ transaction: { toJSON: () => slow.promise }, chain });
    await sign({ ...request('second'), chain: 'sui:mainnet' });
    slow.resolve('first');
    await first;
    expect(observed.slice(2).filter(({ signed }) => !signed)).toEqual([
      { id: 2, chain: 'sui:mainnet', content: { text: 'second' } },
      { id: 1, chain, content: { text: 'first' } },
    ]);
  });
});

describe('beside other hooks', () => {
  class Wallet {
    #sign = reading;
    get features() {
      return { [FEATURE]: { signTransaction: this.#sign } };
    }
  }

  function hookLikeAnother(wallet: object, calls: unknown[]): void {
    const { get } =
      Object.getOwnPropertyDescriptor(wallet, 'features') ??
      Object.getOwnPropertyDescriptor(Wallet.prototype, 'features');
    Object.defineProperty(wallet, 'features', {
      configurable: true,
      get() {
        const { signTransaction } = get.call(this)[FEATURE];
        const hook = (input) => (calls.push(input), signTransaction({ ...input }));
        return { [FEATURE]: { signTransaction: hook } };
      },
    });
  }

  test.each(['before', 'after'])("another extension's hook works %s ours", async (when) => {
    const [wallet, calls] = [new Wallet(), []];
    if (when === 'before') hookLikeAnother(wallet, calls);
    const { sign, observed, last } = watched(wallet);
    if (when === 'after') hookLikeAnother(wallet, calls);
    expect(await sign(request())).toBe('{}');
    expect(calls).toHaveLength(1);
    expect(last()).toEqual({ text: '{}' });
    expect(new Set(observed.map(({ id }) => id)).size).toBe(1);
  });

  test('a second copy of the observer reports nothing twice', async () => {
    const { observe, sign, observed } = watched(new Wallet());
    observe(true);
    await sign(request());
    expect(observed).toHaveLength(3);
  });

  test('a wallet that passes a request to another of its features makes one request', async () => {
    const wallet = walletWith((input) =>
      wallet.features['sui:signAndExecuteTransaction'].signAndExecuteTransaction(input),
    );
    wallet.features['sui:signAndExecuteTransaction'] = { signAndExecuteTransaction: reading };
    const { sign, observed } = watched(wallet);
    await sign(request());
    expect(new Set(observed.map(({ id }) => id)).size).toBe(1);
  });
});
