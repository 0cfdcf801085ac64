import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  copyText,
  deleteCopy,
  onCopiesChanged,
  setAsideCopies,
  type SetAsideCopy,
} from '../../../storage/settings/set-aside';
import { DateText } from '../../kit/age';
import { Button } from '../../kit/button';
import { downloadText } from '../../kit/files';
import { useAction } from '../../kit/use-action';
import { useCurrent } from '../../kit/use-current';
import { ErrorText } from '../error-text';
import { t } from '../text';

export function SetAsideList(): VNode | null {
  const copies = useCurrent(setAsideCopies, onCopiesChanged);
  if (copies.state !== 'ready' || copies.value.length === 0) return null;
  return (
    <div class="stack group">
      <h3>{t('copies')}</h3>
      <ul class="plain-list items">
        {copies.value.map((copy) => (
          <Copy key={copy.key} copy={copy} />
        ))}
      </ul>
    </div>
  );
}

function Copy({ copy }: { copy: SetAsideCopy }): VNode {
  const [sure, setSure] = useState(false);
  const save = useAction(async () => {
    downloadText(`sui-provenance-${copy.of}-unreadable.json`, await copyText(copy));
  });
  const remove = useAction(() => deleteCopy(copy));
  return (
    <li>
      <div>
        {t(copy.of === 'settings' ? 'copy_settings' : 'copy_watch')}{' '}
        <span class="muted">
          <DateText time={copy.at} withTime />
        </span>
        <ErrorText error={save.error ?? remove.error} />
      </div>
      <Button compact icon="download" onClick={() => save.run()}>
        {t('copy_save')}
      </Button>
      <Button compact look="danger" onClick={() => (sure ? remove.run() : setSure(true))}>
        {t(sure ? 'copy_delete_confirm' : 'copy_delete')}
      </Button>
    </li>
  );
}
