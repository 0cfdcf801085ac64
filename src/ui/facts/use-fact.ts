import { useEffect, useRef } from 'preact/hooks';
import type { ReportView } from '../../lookup/views';
import { useAsync, type Async } from '../kit/use-async';

/** `useAsync` for a section: if it has failed, "Check again" on the report gives it another go. */
export function useFact<Value>(load: () => Promise<Value>, view: Async<ReportView>): Async<Value> {
  const result = useAsync(load);
  const shown = view.state === 'ready' ? view.value : null;
  const before = useRef(shown);
  const { state, retry } = result;
  useEffect(() => {
    if (state === 'failed' && before.current !== null && before.current !== shown) retry();
    before.current = shown;
  }, [state, retry, shown]);
  return result;
}
