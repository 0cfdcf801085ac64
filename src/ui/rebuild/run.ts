import { askRebuild } from '../../protocol/rebuild';
import type { Progress, RebuildReport } from '../../rebuild/report';
import { supervise, type StartThread, type ThreadMessage } from '../../rebuild/supervise';
import { tokenToSend } from '../../storage/github-token';
import type { Job } from './thread';

/** Rebuilds in a Web Worker of this page. `endpoint` is what the result must be kept under. */
export async function runRebuild(
  { network, packageId, source }: Pick<Job, 'network' | 'packageId' | 'source'>,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<{ endpoint: string; report: RebuildReport }> {
  const { endpoint, code, ...stored } = await askRebuild('rebuildInput', { network, packageId });
  const token = await tokenToSend();
  const start: StartThread = (hear) => {
    const worker = new Worker('/rebuild.js');
    worker.onmessage = ({ data }: MessageEvent<ThreadMessage>) => hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      hear({ error: event.message || 'The compiler could not be started.' });
    };
    worker.postMessage({ network, packageId, ...stored, source, token } satisfies Job);
    return () => worker.terminate();
  };
  const report = await supervise(start, { network, packageId, onProgress, signal });
  return { endpoint, report: { ...report, code } };
}
