import type { ComponentChild } from 'preact';
import type { PackageRef } from '../../lookup/views';
import { askWatch, type WatchedPackage } from '../../protocol/watch';
import { isSystemPackage } from '../../sui/ids';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { useAction } from '../kit/use-action';
import { withDeadline } from '../kit/use-async';
import { t } from './text';
import { useWatchList } from './use-watch-list';

export interface Watching {
  entry: WatchedPackage | undefined;
  button: ComponentChild;
  /** Why the last press of the button did nothing. */
  problem: ComponentChild;
}

/** Watching the lineage of the open report. `originalId` is null until the package is read. */
export function useWatching(
  { network, packageId }: PackageRef,
  originalId: string | null,
): Watching {
  const list = useWatchList();
  const entry = (list.state === 'ready' ? list.value : []).find(
    (each) =>
      each.network === network &&
      (each.originalId === (originalId ?? packageId) || each.packageId === packageId),
  );
  const toggle = useAction(async () => {
    if (entry) await askWatch('unwatch', { network, originalId: entry.originalId });
    else await withDeadline(askWatch('watch', { network, packageId }));
  });
  const button = !isSystemPackage(packageId) && (
    <Button
      compact
      icon={entry ? 'check' : 'eye'}
      title={t(entry ? 'unwatch_hint' : 'watch_hint')}
      busy={toggle.busy}
      onClick={() => toggle.run()}
    >
      {t(entry ? 'watching' : 'watch')}
    </Button>
  );
  const problem = toggle.error && (
    <Notice tone="warn" title={t('toggle_failed')}>
      {toggle.error}
    </Notice>
  );
  return { entry, button, problem };
}
