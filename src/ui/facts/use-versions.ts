import { useCallback, useEffect, useRef } from 'preact/hooks';
import type { VersionsView } from '../../lookup/facts/views';
import type { PackageRef, ReportView } from '../../lookup/views';
import { askFacts } from '../../protocol/facts';
import type { Async } from '../kit/use-async';
import { useFact } from './use-fact';

/** The lineage, read again when a refreshed report knows of a version that it lacks. */
export function useVersions(target: PackageRef, view: Async<ReportView>): Async<VersionsView> {
  const result = useFact(
    useCallback(() => askFacts('versions', target), [target]),
    view,
  );
  const latest = view.state === 'ready' ? view.value.report.latestVersion : null;
  const listed = result.state === 'ready' ? result.value.versions.at(-1)?.version : undefined;
  const { retry } = result;
  // Once for each new version, since a lagging node may go on leaving it out.
  const askedFor = useRef(0);
  useEffect(() => {
    if (latest === null || listed === undefined || latest <= Math.max(listed, askedFor.current))
      return;
    askedFor.current = latest;
    retry();
  }, [latest, listed, retry]);
  return result;
}
