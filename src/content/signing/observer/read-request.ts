import {
  accountOf,
  chainOf,
  contentOf,
  type Content,
  type ObservedRequest,
} from '../../../protocol/signing/observed-request';
import type { Answered } from './hear-answer';
import { isMethod, isObject, read, shadow } from './properties';
import { quietly } from './quietly';

/** The methods by which a wallet gets a transaction's text. */
const SERIALIZERS = ['toJSON', 'serialize'];
const UNREADABLE: Content = { gap: 'unreadable' };
const WAITING: Content = { gap: 'waiting' };

/** One request, as last reported. */
interface Sighting {
  last: ObservedRequest;
}

/** The requests that wait for the wallet to read one transaction. */
interface Watch {
  waiting: Sighting[];
  end(): void;
}

/**
 * Gives a function that takes the input of a signing call and reports its transaction, chain and
 * account. That gives another, to call with the wallet's answer.
 * `toJSON` sets the sender and resolves names over the network, so we never call it: we see what it
 * returns to the wallet. The input and the transaction that the wallet gets are the dapp's own.
 */
export function requestReader(
  report: (observed: ObservedRequest) => void,
): (input: unknown) => Answered {
  const watches = new WeakMap<object, Watch>();
  let count = 0;

  function update(sighting: Sighting, change: Partial<ObservedRequest>): void {
    quietly(() => report((sighting.last = { ...sighting.last, ...change })));
  }

  return (input) => {
    const transaction = read(input, 'transaction') ?? read(input, 'transactionBlock');
    const chain = chainOf(read(input, 'chain'));
    const asked = { chain, ...accountOf(read(read(input, 'account'), 'address')) };
    const earlier = isObject(transaction) ? watches.get(transaction) : undefined;
    earlier?.end();
    // One request comes by twice when a wallet, or another extension, calls on to a second hook.
    const others = earlier?.waiting ?? [];
    const same = others.find(({ last }) => last.chain === chain && last.account === asked.account);
    const own = same ?? { last: { id: ++count, content: WAITING, ...asked } };
    const waiting = same ? others : [...others, own];
    const tell = (content: Content): void => waiting.forEach((it) => update(it, { content }));
    const answered: Answered = (answer) =>
      update(own, { [answer]: true, ...(own.last.content === WAITING && { content: UNREADABLE }) });
    if (!isObject(transaction)) {
      tell(contentOf(transaction));
      return answered;
    }

    update(own, {});
    const watch: Watch = {
      waiting,
      end() {
        if (watches.get(transaction) === watch) watches.delete(transaction);
        for (const undo of undos.splice(0)) undo();
      },
    };
    const isOpen = (): boolean => watches.get(transaction) === watch;
    const undos = SERIALIZERS.flatMap(
      (name) => quietly(() => tap(transaction, name, watch.end, tell)) ?? [],
    );
    watches.set(transaction, watch);

    // A wallet may build the bytes itself. By now it has begun, so a look costs it no time.
    setTimeout(() => {
      if (!isOpen()) return;
      const text = quietly(() => snapshot(transaction));
      // A wrapper that has only `toJSON` stays watched: a locked wallet reads it much later.
      if (text === undefined && undos.length > 0) return;
      quietly(watch.end);
      tell(contentOf(text));
    });
    return answered;
  };
}

function tap(
  transaction: object,
  name: string,
  onCall: () => void,
  tell: (content: Content) => void,
): (() => void) | null {
  const method = read(transaction, name);
  if (!isMethod(method)) return null;
  const tapped = new Proxy(method, {
    apply(target, self, args: unknown[]) {
      quietly(onCall);
      let result: unknown;
      try {
        return (result = Reflect.apply(target, self, args));
      } finally {
        quietly(() => follow(result, tell));
      }
    },
  });
  return shadow(transaction, name, tapped);
}

function follow(result: unknown, tell: (content: Content) => void): void {
  // Another kind of thenable could do its work again at a second `then`.
  if (Object.prototype.toString.call(result) !== '[object Promise]') return tell(contentOf(result));
  Promise.resolve(result).then(
    (text) => tell(contentOf(text)),
    () => tell(UNREADABLE),
  );
}

/** Both methods only copy the builder's data. Releases before 1.0 of the SDK have no `getData`. */
function snapshot(transaction: object): unknown {
  const getData = read(transaction, 'getData');
  if (isMethod(getData)) {
    return JSON.stringify(getData.call(transaction), (_key, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
  }
  const serialize = read(transaction, 'serialize');
  return isMethod(serialize) ? serialize.call(transaction) : undefined;
}
