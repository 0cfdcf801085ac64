import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../base/errors';
import type { PrintedModule } from '../../decompile/diff-code';
import { superviseConfirm } from '../../rebuild/supervise-confirm';
import type { ConfirmMessage, IsConfirmed, StartConfirming } from '../../rebuild/supervise-confirm';

export type Confirmation =
  | { state: 'idle' }
  /** `total` is 0 until the modules are printed. */
  | { state: 'running'; done: number; total: number }
  | { state: 'failed'; message: string }
  | { state: 'done'; isConfirmed: IsConfirmed };

export interface Confirming {
  confirmation: Confirmation;
  start(): void;
  cancel(): void;
}

const IDLE = { state: 'idle' } as const;

const inWorker: StartConfirming = (modules, hear) => {
  const worker = new Worker('/confirm.js');
  worker.onmessage = ({ data }: MessageEvent<ConfirmMessage>) => hear(data);
  worker.onerror = (event) => {
    event.preventDefault();
    hear({ error: event.message || 'The compiler could not be started.' });
  };
  worker.postMessage(modules);
  return () => worker.terminate();
};

/** Confirms the text that `printed` gives. With another `printed`, the answer is forgotten. */
export function useConfirm(printed: () => Promise<PrintedModule[]>): Confirming {
  const [last, setLast] = useState<{ printed: unknown; confirmation: Confirmation }>();
  const current = useRef<AbortController | null>(null);
  useEffect(() => () => current.current?.abort(), [printed]);

  async function start(): Promise<void> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    const show = (confirmation: Confirmation): void => {
      if (!signal.aborted) setLast({ printed, confirmation });
    };
    show({ state: 'running', done: 0, total: 0 });
    try {
      const modules = await printed();
      const onProgress = (done: number): void =>
        show({ state: 'running', done, total: modules.length });
      const isConfirmed = await superviseConfirm(inWorker, modules, { onProgress, signal });
      show({ state: 'done', isConfirmed });
    } catch (error) {
      show({ state: 'failed', message: messageOf(error) });
    }
  }

  return {
    confirmation: last?.printed === printed ? last.confirmation : IDLE,
    start: () => void start(),
    cancel() {
      current.current?.abort();
      setLast({ printed, confirmation: IDLE });
    },
  };
}
