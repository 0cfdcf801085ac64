import { quietly } from './quietly';

export type Method = (...args: unknown[]) => unknown;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isMethod(value: unknown): value is Method {
  return typeof value === 'function';
}

/** Undefined for what is no object, and where a getter throws. */
export function read(owner: unknown, key: string): unknown {
  return isObject(owner) ? quietly((): unknown => Reflect.get(owner, key)) : undefined;
}

/**
 * Gives `owner` another value for `key` without adding to its enumerable keys. Returns the function
 * that undoes it, or null where the property cannot be changed, as on a frozen object.
 */
export function shadow(owner: object, key: string, value: unknown): (() => void) | null {
  const own = Reflect.getOwnPropertyDescriptor(owner, key);
  if (own && !('value' in own)) return null;
  const attributes = own ?? { writable: true, configurable: true };
  if (!Reflect.defineProperty(owner, key, { ...attributes, value })) return null;
  return () => {
    // Whoever has replaced our value since keeps theirs.
    if (Reflect.getOwnPropertyDescriptor(owner, key)?.value !== value) return;
    if (own) Reflect.defineProperty(owner, key, own);
    else Reflect.deleteProperty(owner, key);
  };
}
