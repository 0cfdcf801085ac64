import { useCallback } from 'preact/hooks';
import type { PackageRef } from '../../lookup/views';
import { askRebuild, type RebuildMark } from '../../protocol/rebuild';
import { useCurrent } from '../kit/use-current';

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Has every section of this page read the kept rebuild again. */
export function markChanged(): void {
  listeners.forEach((listener) => listener());
}

/** The last rebuild that reproduced this package. Null while it loads, too. */
export function useRebuildMark({ network, packageId }: PackageRef): RebuildMark | null {
  const read = useCallback(
    () => askRebuild('rebuildMark', { network, packageId }),
    [network, packageId],
  );
  const result = useCurrent(read, subscribe);
  const mark = result.state === 'ready' ? result.value : null;
  // `useCurrent` holds on to the last value while the next one loads.
  return mark?.report.packageId === packageId && mark.report.network === network ? mark : null;
}
