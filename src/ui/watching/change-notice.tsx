import type { VNode } from 'preact';
import type { WatchChange } from '../../lookup/summary';
import { askWatch, type WatchedPackage } from '../../protocol/watch';
import { packageTitle, repositoryLabel } from '../../verify/verdict-text';
import { controlChangeText } from '../../wording/power/control-change';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { useAction } from '../kit/use-action';
import { QueryLink } from '../navigation/query-link';
import { t } from './text';
import { useWatchList } from './use-watch-list';

/** What happened to a watched package. It stays until the person dismisses it. */
export function ChangeNotice(props: { entry: WatchedPackage; linked?: boolean }): VNode | null {
  const { network, originalId, packageId, name, changes } = props.entry;
  const dismiss = useAction(() => askWatch('dismissChanges', { network, originalId }));
  if (changes.length === 0) return null;
  const title = packageTitle(packageId, name);
  const actions = (
    <>
      {props.linked && (
        <QueryLink class="button compact" network={network} text={packageId}>
          {t('open')}
        </QueryLink>
      )}
      <Button compact busy={dismiss.busy} onClick={() => dismiss.run()}>
        {t('dismiss')}
      </Button>
    </>
  );
  return (
    <Notice tone="warn" icon="eye" title={t('changed', { title, network })} action={actions}>
      <ul class="plain-list">
        {changes.map((change, index) => (
          <li key={index}>{describe(change)}</li>
        ))}
      </ul>
      {dismiss.error}
    </Notice>
  );
}

export function ChangeNotices(): VNode {
  const list = useWatchList();
  return (
    <>
      {list.state === 'ready' &&
        list.value.map((entry) => (
          <ChangeNotice key={entry.network + entry.originalId} entry={entry} linked />
        ))}
    </>
  );
}

function describe(change: WatchChange): string {
  switch (change.kind) {
    case 'upgraded':
      return t('upgraded', { from: change.from, to: change.to });
    case 'lost-provenance':
      return t('lost_provenance');
    case 'other-repository':
      return t('other_repository', {
        from: repositoryLabel(change.from),
        to: repositoryLabel(change.to),
      });
    default:
      return controlChangeText(change, true);
  }
}
