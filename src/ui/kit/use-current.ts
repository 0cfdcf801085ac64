import { useEffect, useRef } from 'preact/hooks';
import { useAsync, type Async } from './use-async';

/**
 * Like `useAsync`, and reads again whenever `subscribe` fires. The last value stays while the next
 * loads, so that controls keep their focus. Both functions must be stable.
 */
export function useCurrent<Value>(
  read: () => Promise<Value>,
  subscribe: (listener: () => void) => () => void,
): Async<Value> {
  const result = useAsync(read);
  const settled = useRef(result);
  useEffect(() => subscribe(result.retry), [subscribe, result.retry]);
  if (result.state !== 'loading' || settled.current.state !== 'ready') settled.current = result;
  return settled.current;
}
