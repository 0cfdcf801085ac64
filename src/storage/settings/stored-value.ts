import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { InputError } from '../../base/errors';
import { JsonObject, parseVersioned, type Format, type Unreadable } from './versioned';

export interface Reading<Value> {
  /** With a `problem`, the parts that could still be read. */
  value: Value;
  problem: Unreadable | null;
}

export interface StoredValue<Value> {
  inspect(): Promise<Reading<Value>>;
  read(): Promise<Value>;
  /** Throws an `InputError`, and writes nothing, if the result or what is stored does not parse. */
  update(change: (value: Value) => Value): Promise<Value>;
  /** Moves data that does not parse to a key of its own, and goes on with its readable parts. */
  setAside(): Promise<void>;
  /** Returns the function that stops listening. */
  onChanged(listener: (value: Value, previous: Value) => void): () => void;
}

export const SET_ASIDE = 'setAside:';

/** A person's data under one key of `storage.local`. `salvage` gets `{}` where nothing is stored. */
export function storedValue<Value extends object>(
  key: string,
  format: Format<Value>,
  salvage: (data: Record<string, unknown>) => Value,
): StoredValue<Value> {
  const load = async (): Promise<unknown> => (await browser.storage.local.get(key))[key];

  // The worker and our pages share an origin, so one Web Lock orders all their writes.
  const locked = <Result>(work: () => Promise<Result>): Promise<Result> =>
    navigator.locks.request(`storage:${key}`, work);

  function interpret(data: unknown): Reading<Value> {
    if (data === undefined) return { value: salvage({}), problem: null };
    const parsed = parseVersioned(format, data);
    if ('value' in parsed) return { value: parsed.value, problem: null };
    return { value: salvage(fields(data)), problem: parsed.problem };
  }

  return {
    inspect: async () => interpret(await load()),
    read: async () => interpret(await load()).value,

    update: (change) =>
      locked(async () => {
        const data = await load();
        const { value, problem } = interpret(data);
        if (problem) {
          throw new InputError(
            `${problem.message} Nothing was changed. The top of the settings page says how to go on.`,
          );
        }
        const before = JSON.stringify(value);
        const next = parseVersioned(format, change(value));
        if ('problem' in next) throw new InputError(next.problem.message);
        if (JSON.stringify(next.value) !== before) {
          // Fields that a later release added within this version stay as they are.
          await browser.storage.local.set({ [key]: { ...fields(data), ...next.value } });
        }
        return next.value;
      }),

    setAside: () =>
      locked(async () => {
        const data = await load();
        const { value, problem } = interpret(data);
        if (!problem) return;
        const copy = `${SET_ASIDE}${key}:${new Date().toISOString()}`;
        await browser.storage.local.set({ [copy]: data, [key]: value });
      }),

    onChanged(listener) {
      const relay = (changes: Record<string, { newValue?: unknown; oldValue?: unknown }>): void => {
        const change = changes[key];
        if (change) listener(interpret(change.newValue).value, interpret(change.oldValue).value);
      };
      browser.storage.local.onChanged.addListener(relay);
      return () => browser.storage.local.onChanged.removeListener(relay);
    },
  };
}

function fields(data: unknown): Record<string, unknown> {
  return v.is(JsonObject, data) ? data : {};
}
