import { LIMITS } from '../base/limits';
import { blankReport, type Progress, type RebuildReport } from './report';

/** What a rebuild's thread tells whoever started it. */
export type ThreadMessage = { progress: Progress } | { report: RebuildReport } | { error: string };

/** Starts a thread that sends its messages to `hear`, and gives the function that ends it. */
export type StartThread = (hear: (message: ThreadMessage) => void) => () => void;

export interface Supervision {
  network: string;
  packageId: string;
  onProgress(progress: Progress): void;
  signal?: AbortSignal;
  limitMs?: number;
}

/** The compiler cannot be interrupted, so a cancel or the time limit ends its whole thread. */
export function supervise(start: StartThread, supervision: Supervision): Promise<RebuildReport> {
  const { network, packageId, onProgress, signal, limitMs = LIMITS.rebuildMs } = supervision;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    let ended = false;
    const stop = start((message) => {
      if (ended) return;
      if ('progress' in message) onProgress(message.progress);
      else if ('report' in message) end(() => resolve(message.report));
      else end(() => reject(new Error(message.error)));
    });
    const detail = `The rebuild took over the limit of ${limitMs / 60_000} minutes.`;
    const failure = { cause: 'too-large', detail, output: null, retryAt: null } as const;
    const overtime = { ...blankReport(network, packageId), failure };
    const timer = setTimeout(() => end(() => resolve(overtime)), limitMs);
    const cancel = (): void => end(() => reject(signal?.reason));
    signal?.addEventListener('abort', cancel);

    function end(settle: () => void): void {
      ended = true;
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      stop();
      settle();
    }
  });
}
