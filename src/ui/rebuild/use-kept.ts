import { useCallback } from 'preact/hooks';
import { askRebuild, type KeptRebuild } from '../../extension/messages/rebuild-protocol';
import type { PackageRef } from '../../lookup/views';
import { useCurrent } from '../kit/use-current';

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Has every section of this page read the kept rebuild again. */
export function keptChanged(): void {
  listeners.forEach((listener) => listener());
}

/** The last rebuild that reproduced this package. Null while it loads, too. */
export function useKept({ network, packageId }: PackageRef): KeptRebuild | null {
  const read = useCallback(
    () => askRebuild('keptRebuild', { network, packageId }),
    [network, packageId],
  );
  const result = useCurrent(read, subscribe);
  const kept = result.state === 'ready' ? result.value : null;
  // `useCurrent` holds on to the last value while the next one loads.
  return kept?.report.packageId === packageId && kept.report.network === network ? kept : null;
}
