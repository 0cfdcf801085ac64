import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { givenSource } from '../../rebuild/source/choice';
import { parseGithubUrl } from '../../rebuild/source/github-url';
import { Button } from '../kit/button';
import { Field } from '../kit/field';
import type { PickedFolder } from './picked-tree';
import { t } from './text';
import type { Rebuilding } from './use-rebuild';

const WANTED = /\.move$|\/(Move\.toml|Move\.lock|Published\.toml)$/;

export function OwnSource({ busy, start }: { busy: boolean } & Pick<Rebuilding, 'start'>): VNode {
  const [url, setUrl] = useState('');
  const [error, setError] = useState<string | null>(null);
  const picker = useRef<HTMLInputElement>(null);

  function submit(event: Event): void {
    event.preventDefault();
    const valid = parseGithubUrl(url) !== null;
    setError(valid ? null : t('url_wrong'));
    if (valid && !busy) start(givenSource(url));
  }

  function picked(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length > 0) start(folderOf(files));
  }

  return (
    <form class="stack" noValidate onSubmit={submit}>
      <Field label={t('url')} hint={t('url_hint')} error={error}>
        {(control) => (
          <div class="rebuild-address">
            <input
              {...control}
              type="url"
              spellcheck={false}
              placeholder={t('url_example')}
              value={url}
              onInput={(event) => setUrl(event.currentTarget.value)}
            />
            <Button type="submit" busy={busy}>
              {t('url_start')}
            </Button>
          </div>
        )}
      </Field>
      <div class="rebuild-address">
        <span class="muted small">{t('folder_hint')}</span>
        <Button busy={busy} onClick={() => picker.current?.click()}>
          {t('folder')}
        </Button>
        <input
          ref={picker}
          type="file"
          hidden
          {...{ webkitdirectory: true }}
          onChange={(event) => picked(event.currentTarget)}
        />
      </div>
    </form>
  );
}

function folderOf(picked: File[]): PickedFolder {
  const [name = ''] = picked[0]?.webkitRelativePath.split('/') ?? [];
  const wanted = picked.filter((file) => WANTED.test(file.webkitRelativePath));
  const files = new Map(
    wanted.map((file) => [file.webkitRelativePath.slice(name.length + 1), file]),
  );
  return { origin: 'folder', name, files };
}
