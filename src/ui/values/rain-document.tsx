import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import type { RainItem } from '../../metadata/decoded';
import { parseExpectedHash } from '../../metadata/rain/expected-hash';
import { CappedList } from '../kit/capped-list';
import { CopyId } from '../kit/copy-id';
import { DetailsList } from '../kit/details-list';
import { Field } from '../kit/field';
import { Fold } from '../kit/fold';
import { Notice } from '../kit/notice';
import { LongText } from './long-text';
import { oneLine } from './one-line';
import { t } from './text';

interface Props {
  keccak256: string;
  items: RainItem[];
  depth: number;
  /** Draws an item's payload. */
  nested(content: NonNullable<RainItem['content']>): VNode;
}

export function RainDocument({ keccak256, items, depth, nested }: Props): VNode {
  return (
    <>
      {items.length === 0 && <p class="muted">{t('no_items')}</p>}
      <CappedList class="field-tree" items={items} limit={20}>
        {(item, index) => (
          <li key={index}>
            <Fold
              summary={<strong>{item.meaning ?? t('item', { index })}</strong>}
              startOpen={depth === 0}
            >
              <Item item={item} nested={nested} />
            </Fold>
          </li>
        )}
      </CappedList>
      <DetailsList rows={[[t('hash'), <CopyId full id={`0x${keccak256}`} />]]} />
      <HashCheck actual={keccak256} />
    </>
  );
}

function Item({ item, nested }: { item: RainItem; nested: Props['nested'] }): VNode {
  const header = (text: string | null): VNode | null =>
    text ? <code>{oneLine(text)}</code> : null;
  const others = item.otherHeaders.join('\n');
  return (
    <>
      <DetailsList
        rows={[
          [t('magic'), header(item.magic && `0x${item.magic}`)],
          [t('content_type'), header(item.contentType)],
          [t('content_encoding'), header(item.contentEncoding)],
          [t('content_language'), header(item.contentLanguage)],
          [t('other_headers'), others && <LongText code text={others} />],
        ]}
      />
      {item.problem && <Notice tone="warn">{inertText(item.problem)}</Notice>}
      {item.content && nested(item.content)}
    </>
  );
}

function HashCheck({ actual }: { actual: string }): VNode {
  const [typed, setTyped] = useState('');
  const { equal, error } = compare(typed, actual);
  return (
    <>
      <Field label={t('expected_hash')} error={error}>
        {(control) => (
          <input
            {...control}
            spellcheck={false}
            placeholder="0x…"
            value={typed}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
        )}
      </Field>
      {equal !== null && (
        <Notice tone={equal ? 'good' : 'bad'}>{t(equal ? 'hash_equal' : 'hash_differs')}</Notice>
      )}
    </>
  );
}

function compare(typed: string, actual: string): { equal: boolean | null; error: string | null } {
  try {
    return { equal: typed.trim() === '' ? null : parseExpectedHash(typed) === actual, error: null };
  } catch (error) {
    return { equal: null, error: messageOf(error) };
  }
}
