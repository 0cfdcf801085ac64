import { hearAnswer, type Answered } from './hear-answer';
import { isMethod, isObject, read, shadow, type Method } from './properties';
import { quietly } from './quietly';

/** Each is the method of the feature `sui:<name>`. */
const METHODS = [
  'signTransaction',
  'signAndExecuteTransaction',
  'signTransactionBlock',
  'signAndExecuteTransactionBlock',
];

/**
 * Gives a function that makes a wallet show `onCall` the input of each signing request. The wallet,
 * its `features` and each feature stay the same objects: a wrapper would be listed as a second
 * wallet, and a proxy fails on the first private field.
 */
export function walletHooker(onCall: (input: unknown) => Answered): (wallet: unknown) => void {
  const hooked = new WeakSet<object>();
  const observers = new WeakMap<Method, Method>();

  function observed(method: Method): Method {
    const observer =
      observers.get(method) ??
      new Proxy(method, {
        apply(target, self, args: unknown[]) {
          const answered = quietly(() => onCall(args[0]));
          const result = Reflect.apply(target, self, args);
          if (answered) quietly(() => hearAnswer(result, answered));
          return result;
        },
      });
    observers.set(method, observer).set(observer, observer);
    return observer;
  }

  function hookFeatures(features: unknown): unknown {
    for (const name of METHODS) {
      quietly(() => {
        const feature = read(features, `sui:${name}`);
        const method = read(feature, name);
        // Once a feature, or we and another extension would wrap each other at every read.
        if (!isObject(feature) || !isMethod(method) || hooked.has(feature)) return;
        hooked.add(feature);
        shadow(feature, name, observed(method));
      });
    }
    return features;
  }

  return (wallet) => {
    if (!isObject(wallet) || hooked.has(wallet)) return;
    hooked.add(wallet);
    hookFeatures(read(wallet, 'features'));
    if (Object.isExtensible(wallet) || Object.hasOwn(wallet, 'features'))
      hookEachRead(wallet, hookFeatures);
    else hookInheritedGetter(wallet, hookFeatures);
  };
}

/** Most wallets build `features` anew in a getter, and some assign it again later. */
function hookEachRead(wallet: object, hook: (features: unknown) => unknown): void {
  const own = Reflect.getOwnPropertyDescriptor(wallet, 'features');
  const prototype = Reflect.getPrototypeOf(wallet) ?? {};
  const original = own ?? inherited(prototype);
  if (!original) return;
  let value: unknown = original.value;
  const assign = (next: unknown): void => void (value = next);
  const set = original.writable ? assign : original.set;
  Reflect.defineProperty(wallet, 'features', {
    configurable: true,
    enumerable: own?.enumerable ?? false,
    get(this: unknown) {
      if (!original.get) return hook(value);
      // Through the prototype as it is now, which another extension may have hooked since.
      return hook(own ? original.get.call(this) : Reflect.get(prototype, 'features', this));
    },
    ...(set && { set }),
  });
}

/** A frozen wallet takes no property of ours, so the getter that it inherits is hooked, for it alone. */
function hookInheritedGetter(wallet: object, hook: (features: unknown) => unknown): void {
  let owner = Reflect.getPrototypeOf(wallet);
  while (owner && !Object.hasOwn(owner, 'features')) owner = Reflect.getPrototypeOf(owner);
  const original = owner && Reflect.getOwnPropertyDescriptor(owner, 'features')?.get;
  if (!owner || !original) return;
  Reflect.defineProperty(owner, 'features', {
    get(this: unknown) {
      const features: unknown = original.call(this);
      return this === wallet ? hook(features) : features;
    },
  });
}

function inherited(prototype: object | null): PropertyDescriptor | undefined {
  if (!prototype) return undefined;
  return (
    Reflect.getOwnPropertyDescriptor(prototype, 'features') ??
    inherited(Reflect.getPrototypeOf(prototype))
  );
}
