import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../base/errors';
import type { PackageRef } from '../../lookup/views';
import { askRebuild } from '../../protocol/rebuild';
import type { Progress, RebuildReport } from '../../rebuild/report';
import type { Job } from './thread';
import { markChanged } from './use-rebuild-mark';

export type Run =
  | { state: 'idle' | 'cancelled' }
  | { state: 'running'; progress: Progress }
  | { state: 'failed'; message: string }
  /** `unsaved`: why a reproduced result could not be kept. */
  | { state: 'done'; report: RebuildReport; unsaved: string | null };

export interface Rebuilding {
  run: Run;
  start(source: Job['source']): void;
  cancel(): void;
  forget(): Promise<void>;
}

/** Leaving the report ends a rebuild that is under way. */
export function useRebuild({ network, packageId }: PackageRef): Rebuilding {
  const [run, setRun] = useState<Run>({ state: 'idle' });
  const current = useRef<AbortController | null>(null);
  useEffect(() => () => current.current?.abort(), []);

  const start = useCallback(
    (source: Job['source']): void => {
      current.current?.abort();
      const { signal } = (current.current = new AbortController());
      const show = (next: Run): void => void (signal.aborted || setRun(next));
      const onProgress = (progress: Progress): void => show({ state: 'running', progress });
      onProgress({ stage: 'locating' });
      import('./run')
        .then(async ({ runRebuild }) => {
          const result = await runRebuild({ network, packageId, source }, onProgress, signal);
          const { report } = result;
          const reproduced = report.outcome === 'reproduced';
          const unsaved = reproduced
            ? await askRebuild('keepRebuild', result).catch(messageOf)
            : null;
          markChanged();
          show({ state: 'done', report, unsaved });
        })
        .catch((error: unknown) => show({ state: 'failed', message: messageOf(error) }));
    },
    [network, packageId],
  );

  return {
    run,
    start,
    cancel() {
      current.current?.abort();
      setRun({ state: 'cancelled' });
    },
    async forget() {
      await askRebuild('forgetRebuild', { network, packageId });
      markChanged();
      setRun({ state: 'idle' });
    },
  };
}
