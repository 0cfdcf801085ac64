import type { VNode } from 'preact';
import { storedSettings } from '../../../storage/settings/store';
import type { StoredValue } from '../../../storage/settings/stored-value';
import { storedWatchList } from '../../../storage/watch-list/store';
import { Button } from '../../kit/button';
import { Notice } from '../../kit/notice';
import { useAction } from '../../kit/use-action';
import { useCurrent } from '../../kit/use-current';
import { t } from '../text';

/** Says when stored data is damaged or from a newer release, and lets the person move on. */
export function UnreadableNotices(): VNode {
  return (
    <>
      <Unreadable title={t('unreadable_settings')} stored={storedSettings} />
      <Unreadable title={t('unreadable_watch')} stored={storedWatchList} />
    </>
  );
}

function Unreadable<Value>(props: { title: string; stored: StoredValue<Value> }): VNode | null {
  const { inspect, onChanged, setAside } = props.stored;
  const reading = useCurrent(inspect, onChanged);
  const problem = reading.state === 'ready' && reading.value.problem;
  const action = useAction(setAside);
  if (!problem) return null;
  const button = (
    <Button compact busy={action.busy} onClick={() => action.run()}>
      {t('unreadable_set_aside')}
    </Button>
  );
  return (
    <Notice tone="bad" title={props.title} action={button}>
      {problem.message} {t('unreadable_hint')} {action.error}
    </Notice>
  );
}
