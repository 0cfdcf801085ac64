import { quietly } from './quietly';

/**
 * Calls `rejected` if the wallet's promise rejects. A handler of ours would hide a rejection that
 * the dapp ignores, so ours is added only when the dapp adds its own: `await` and `then` both read
 * the promise's `constructor` first.
 */
export function hearRejection(result: unknown, rejected: () => void): void {
  if (!(result instanceof Promise) || Object.hasOwn(result, 'constructor')) return;
  Reflect.defineProperty(result, 'constructor', {
    configurable: true,
    get() {
      Reflect.deleteProperty(result, 'constructor');
      quietly(() => Promise.prototype.then.call(result, undefined, () => quietly(rejected)));
      return result.constructor;
    },
  });
}
