import type { VNode } from 'preact';
import { Button } from '../../kit/button';
import { pickFile, readTextFile } from '../../kit/files';
import { useAction } from '../../kit/use-action';
import { ErrorText } from '../error-text';
import { t } from '../text';
import { checkRoot } from './root-file';

interface Props {
  root: string | null;
  change(root: string | null): void;
}

export function RootPicker({ root, change }: Props): VNode {
  const pick = useAction(async () => {
    const file = await pickFile();
    if (!file) return;
    const text = await readTextFile(file, t('network_root_file'));
    await checkRoot(text);
    change(JSON.stringify(JSON.parse(text.trim())));
  });
  return (
    <div class="setting">
      <div aria-live="polite">
        <strong>{t(root === null ? 'network_root_public' : 'network_root_own')}</strong>
        <p class="muted small">{t('network_root_hint')}</p>
        <ErrorText error={pick.error} />
      </div>
      {root !== null && (
        <Button compact onClick={() => change(null)}>
          {t('network_root_use_public')}
        </Button>
      )}
      <Button compact icon="file" onClick={() => pick.run()}>
        {t('network_root_pick')}
      </Button>
    </div>
  );
}
