import { useEffect, useState } from 'preact/hooks';

/**
 * What `read` gives, read again whenever `subscribe` fires; null until the first answer. The old
 * value stays while a new one loads, so controls keep their focus. Pass stable functions.
 */
export function useLive<Value>(
  read: () => Promise<Value>,
  subscribe: (listener: () => void) => () => void,
): Value | null {
  const [value, setValue] = useState<Value | null>(null);
  useEffect(() => {
    let latest = 0;
    const refresh = (): void => {
      const turn = ++latest;
      read().then((next) => turn === latest && setValue(next), console.warn);
    };
    const stop = subscribe(refresh);
    refresh();
    return () => {
      latest++;
      stop();
    };
  }, [read, subscribe]);
  return value;
}
