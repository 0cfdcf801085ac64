import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { InputError, messageOf } from '../../../base/errors';
import {
  applyBackup,
  exportText,
  notYetWatched,
  parseBackup,
  type Backup,
} from '../../../storage/backup';
import { giveBackAllSites } from '../../../storage/permissions/give-back';
import { differences } from '../../../storage/settings/differences';
import type { Settings } from '../../../storage/settings/schema';
import { watchedEntries } from '../../../storage/watch-list/store';
import { Button } from '../../kit/button';
import { downloadText, pickFile, readTextFile } from '../../kit/files';
import { Notice } from '../../kit/notice';
import { Section } from '../../kit/section';
import { useAction } from '../../kit/use-action';
import { checkRoot } from '../networks/root-file';
import { t } from '../text';
import { ImportPreview } from './import-preview';
import { SetAsideList } from './set-aside-list';

interface Opened {
  file: string;
  backup: Backup;
  newlyWatched: number;
}

export function BackupSection({ settings }: { settings: Settings }): VNode {
  const [opened, setOpened] = useState<Opened | 'imported' | null>(null);
  const buttons = useRef<HTMLDivElement>(null);
  const finish = (outcome: 'imported' | null): void => {
    setOpened(outcome);
    buttons.current?.focus();
  };

  const step = useAction((work: () => Promise<void>) => work());
  const save = async (): Promise<void> => {
    downloadText('sui-provenance-settings.json', await exportText());
  };
  const open = async (): Promise<void> => {
    setOpened(null);
    const file = await pickFile();
    if (file) setOpened(await openFile(file));
  };
  const apply = async (backup: Backup): Promise<void> => {
    await applyBackup(backup);
    if (settings.dapps.allSites) await giveBackAllSites();
    finish('imported');
  };

  return (
    <Section id="backup" title={t('backup')} hint={t('backup_hint')}>
      <div class="row" ref={buttons} tabIndex={-1}>
        <Button icon="download" onClick={() => step.run(save)}>
          {t('export')}
        </Button>
        <Button icon="file" onClick={() => step.run(open)}>
          {t('import')}
        </Button>
      </div>
      {opened === 'imported' && <Notice tone="good">{t('imported')}</Notice>}
      {opened && opened !== 'imported' && (
        <ImportPreview
          file={opened.file}
          differences={differences(settings, opened.backup.settings)}
          newlyWatched={opened.newlyWatched}
          apply={() => step.run(() => apply(opened.backup))}
          cancel={() => finish(null)}
        />
      )}
      {step.error && <Notice tone="bad">{step.error}</Notice>}
      <SetAsideList />
    </Section>
  );
}

async function openFile(file: File): Promise<Opened> {
  const backup = parseBackup(await readTextFile(file, t('import_file')));
  for (const { name, trustedRoot } of backup.settings.networks) {
    if (trustedRoot === null) continue;
    await checkRoot(trustedRoot).catch((error: unknown) => {
      throw new InputError(t('import_bad_root', { network: name, cause: messageOf(error) }));
    });
  }
  const newlyWatched = notYetWatched(await watchedEntries(), backup.watched).length;
  return { file: file.name, backup, newlyWatched };
}
