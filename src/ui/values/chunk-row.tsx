import { createContext, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Chunk, Decoded, Reading } from '../../metadata/decoded';
import { valueText } from '../../sui/values/value-text';
import { CappedList } from '../kit/capped-list';
import { Fold } from '../kit/fold';
import { formatName } from './labels';
import { LongText } from './long-text';
import { t } from './text';

/** Picks the reading of the chunk at a path. */
export const PickContext = createContext<(path: string, reading: Reading) => void>(() => {});

interface Props {
  chunk: Chunk;
  depth: number;
  /** Draws metadata that the chunk holds. */
  nested(content: Decoded): VNode;
}

/** One chunk of a suidouble container: its key, the type that it is read as, and its value. */
export function ChunkRow({ chunk, depth, nested }: Props): VNode {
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
              <Fold
                summary={'capsule' in item ? t('capsule') : formatName(item.format)}
                startOpen={depth === 0 && index === 0}
              >
                {nested(item)}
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
