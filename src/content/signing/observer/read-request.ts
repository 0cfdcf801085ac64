import {
  accountOf,
  chainOf,
  contentOf,
  type Content,
  type ObservedRequest,
} from '../../../protocol/signing/observed-request';
import { isMethod, isObject, read, shadow } from './properties';
import { quietly } from './quietly';

/** The methods by which a wallet gets a transaction's text. */
const SERIALIZERS = ['toJSON', 'serialize'];
const UNREADABLE: Content = { gap: 'unreadable' };

interface Watch {
  id: number;
  chain: string | null;
  end(): void;
}

/**
 * Gives a function that takes the input of a signing call and reports its transaction, chain and
 * account. That gives another, to call if the wallet rejects the request.
 * `toJSON` sets the sender and resolves names over the network, so we never call it: we see what it
 * returns to the wallet. The input and the transaction that the wallet gets are the dapp's own.
 */
export function requestReader(
  report: (observed: ObservedRequest) => void,
): (input: unknown) => () => void {
  const watches = new WeakMap<object, Watch>();
  let count = 0;

  return (input) => {
    const transaction = read(input, 'transaction') ?? read(input, 'transactionBlock');
    const chain = chainOf(read(input, 'chain'));
    // One request comes by twice when a wallet, or another extension, calls on to a second hook.
    const earlier = isObject(transaction) ? watches.get(transaction) : undefined;
    earlier?.end();
    const id = earlier?.chain === chain ? earlier.id : ++count;
    const account = accountOf(read(read(input, 'account'), 'address'));
    let last: ObservedRequest = { id, chain, content: { gap: 'waiting' }, ...account };
    const tell = (content: Content): void => quietly(() => report((last = { ...last, content })));
    function rejected(): void {
      const isUnread = 'gap' in last.content && last.content.gap === 'waiting';
      last = { ...last, rejected: true };
      tell(isUnread ? UNREADABLE : last.content);
    }
    if (!isObject(transaction)) {
      tell(contentOf(transaction));
      return rejected;
    }

    tell({ gap: 'waiting' });
    const watch: Watch = {
      id,
      chain,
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
    return rejected;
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
