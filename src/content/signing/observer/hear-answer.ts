import { quietly } from './quietly';

export type Answered = (answer: 'signed' | 'rejected') => void;

/**
 * Calls `answered` when the wallet's promise settles. A handler of ours would hide a rejection that
 * the dapp ignores, so ours is added only when the dapp adds its own: `await` and `then` both read
 * the promise's `constructor` first.
 */
export function hearAnswer(result: unknown, answered: Answered): void {
  if (!(result instanceof Promise) || Object.hasOwn(result, 'constructor')) return;
  Reflect.defineProperty(result, 'constructor', {
    configurable: true,
    get() {
      Reflect.deleteProperty(result, 'constructor');
      const tell = (answer: Parameters<Answered>[0]) => () => quietly(() => answered(answer));
      quietly(() => Promise.prototype.then.call(result, tell('signed'), tell('rejected')));
      return result.constructor;
    },
  });
}
