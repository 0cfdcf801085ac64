import type { VNode } from 'preact';
import { rich } from '../../base/translator';
import type { RenderedKey, Templates } from '../../lookup/objects/views';
import { CappedList } from '../kit/capped-list';
import { CopyId } from '../kit/copy-id';
import { LongText } from '../values/long-text';
import { oneLine } from '../values/one-line';
import { t } from '../values/text';

interface Props {
  rendered: RenderedKey[];
  templates: Templates | null;
}

/** Each key with what the node made of it and the template that it came from. Errors come first. */
export function DisplayKeys({ rendered, templates }: Props): VNode {
  const templateOf = new Map(templates?.entries);
  const resultOf = new Map(rendered.map((result) => [result.key, result]));
  const failed = rendered.flatMap(({ key, error }) => (error === null ? [] : key));
  // A V2 key can be a template itself, and then matches no rendered key.
  const keys = [...new Set([...failed, ...templateOf.keys(), ...resultOf.keys()])];
  return (
    <>
      <CappedList class="ruled display-keys" items={keys} limit={30}>
        {(key) => {
          const template = templateOf.get(key);
          const result = resultOf.get(key);
          return (
            <li key={key}>
              <code class="key">{oneLine(key)}</code>
              {result && <Result {...result} />}
              {template !== undefined && (
                <div class="template">
                  <span class={result ? 'template-label' : 'visually-hidden'}>{t('template')}</span>
                  <LongText code text={template} />
                </div>
              )}
            </li>
          );
        }}
      </CappedList>
      {templates && (
        <p class="footnote">
          {rich(t('templates_from', { version: templates.version }), {
            id: <CopyId id={templates.objectId} />,
          })}{' '}
          {templates.version === 1 && t(templates.several ? 'v1_several' : 'v1_note')}
        </p>
      )}
    </>
  );
}

function Result({ value, error }: RenderedKey): VNode {
  if (error !== null) {
    return (
      <p class="key-error">
        <span class="tag warn">{t('key_error')}</span> {oneLine(error)}
      </p>
    );
  }
  return value ? <LongText text={value} /> : <p class="muted">{t('key_empty')}</p>;
}
