import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Chunk } from '../../../inspect/metadata/decoded';
import { valueText } from '../../../sui/values/value-text';
import { CappedList } from '../../kit/capped-list';
import { Fold } from '../../kit/fold';
import { LongText } from '../long-text';
import { t } from '../text';
import { Content, formatName, PickContext } from './content';

/** One chunk of a suidouble container: its key, the type that it is read as, and its value. */
export function ChunkRow({ chunk, depth }: { chunk: Chunk; depth: number }): VNode {
  const { id, key, path, reading, guessed, readings, value } = chunk;
  const pick = useContext(PickContext);
  const name = key ?? String(id);
  return (
    <li class="stack" data-chunk={name}>
      <div class="row">
        <code class="key" title={t('chunk_id', { id })}>
          {name}
        </code>
        {guessed && <span class="tag">{t('guess')}</span>}
        <select
          aria-label={t('reading_of', { name })}
          value={reading}
          onChange={({ currentTarget }) =>
            pick(path, readings[currentTarget.selectedIndex] ?? reading)
          }
        >
          {readings.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </div>
      {value.kind === 'metadata' ? (
        <CappedList class="field-tree" items={value.items} limit={10}>
          {(item, index) => (
            <li key={index}>
              <Fold summary={formatName(item.format)} startOpen={depth === 0 && index === 0}>
                <Content content={item} depth={depth + 1} />
              </Fold>
            </li>
          )}
        </CappedList>
      ) : (
        <LongText code text={valueText(value)} />
      )}
    </li>
  );
}
