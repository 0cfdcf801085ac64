import { useCallback, useEffect, useState } from 'preact/hooks';
import { t } from './text';

/** Longer than the services' own retries, so it only ends a wait for a worker that went away. */
const PATIENCE_MS = 60_000;

type Outcome<Value> =
  { state: 'loading' } | { state: 'ready'; value: Value } | { state: 'failed'; error: Error };

export type Async<Value> = Outcome<Value> & { retry(): void };

/**
 * Runs `load`, and again whenever it is another function: wrap it in `useCallback`. The outcome of
 * an earlier `load` is never returned, not even for one frame, and no wait is endless.
 */
export function useAsync<Value>(load: () => Promise<Value>): Async<Value> {
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ load: unknown; attempt: number; outcome: Outcome<Value> }>();
  useEffect(() => {
    let wanted = true;
    const settle = (outcome: Outcome<Value>): void => {
      if (wanted) setLast({ load, attempt, outcome });
    };
    withDeadline(Promise.resolve().then(load)).then(
      (value) => settle({ state: 'ready', value }),
      (error: unknown) => settle({ state: 'failed', error: asError(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [load, attempt]);
  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  const current = last?.load === load && last.attempt === attempt;
  return { ...(current ? last.outcome : { state: 'loading' }), retry };
}

export function withDeadline<Value>(work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(t('timed_out'))), PATIENCE_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function asError(error: unknown): Error {
  return error instanceof Error ? error : new Error(String(error));
}
