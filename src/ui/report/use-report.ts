import { useCallback, useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../base/errors';
import type { PackageRef, ReportView } from '../../lookup/views';
import { askLookup } from '../../protocol/lookup';
import { useAsync, withDeadline, type Async } from '../kit/use-async';

export interface LiveReport {
  view: Async<ReportView>;
  refreshing: boolean;
  /** Why the last refresh brought no new verdict. The old one then stands, with its age. */
  refreshProblem: string | null;
  refresh(): void;
}

interface Refreshed {
  view: ReportView | null;
  busy: boolean;
  problem: string | null;
}

/** The cached report at once; a stale one is refreshed behind it. One hook serves one target. */
export function useReport(target: PackageRef): LiveReport {
  const first = useAsync(useCallback(() => askLookup('report', target), [target]));
  const [later, setLater] = useState<Refreshed>({ view: null, busy: false, problem: null });
  const stale = first.state === 'ready' && first.value.stale;

  const refresh = useCallback(() => {
    setLater(({ view }) => ({ view, busy: true, problem: null }));
    withDeadline(askLookup('report', { ...target, refresh: true })).then(
      (view) => setLater({ view, busy: false, problem: view.refreshFault ?? null }),
      (error: unknown) =>
        setLater(({ view }) => ({ view, busy: false, problem: messageOf(error) })),
    );
  }, [target]);

  useEffect(() => {
    if (stale) refresh();
  }, [stale, refresh]);

  const view: Async<ReportView> =
    first.state === 'ready'
      ? { state: 'ready', value: later.view ?? first.value, retry: refresh }
      : first;
  return { view, refreshing: later.busy, refreshProblem: later.problem, refresh };
}
