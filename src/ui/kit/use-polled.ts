import { useEffect, useState } from 'preact/hooks';
import { longPoll, type PollScreen } from '../../protocol/long-poll';
import { asError } from './use-async';

type Standing<Value> =
  { state: 'loading' } | { state: 'ready'; value: Value } | { state: 'failed'; error: Error };

/**
 * Follows a value by long poll, and again whenever `ask` is another function: wrap it in
 * `useCallback`. The last value stays on show meanwhile, unless `subject` is another too.
 */
export function usePolled<Value>(subject: string, ask: PollScreen<Value>['ask']): Standing<Value> {
  const [last, setLast] = useState<{ subject: string; standing: Standing<Value> }>();
  useEffect(() => {
    const stop = new AbortController();
    const show = (value: Value): void => setLast({ subject, standing: { state: 'ready', value } });
    const fail = (error: unknown): void =>
      setLast({ subject, standing: { state: 'failed', error: asError(error) } });
    void longPoll({ ask, show, fail }, stop.signal);
    return () => stop.abort();
  }, [subject, ask]);
  return last?.subject === subject ? last.standing : { state: 'loading' };
}
