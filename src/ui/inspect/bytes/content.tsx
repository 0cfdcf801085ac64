import { createContext, type VNode } from 'preact';
import type { Format, RainItem, Reading } from '../../../inspect/metadata/decoded';
import { CappedList } from '../../kit/capped-list';
import { LongText } from '../long-text';
import { t } from '../text';
import { byteCount } from './bytes-fold';
import { ChunkRow } from './chunk-row';
import { GearTypes } from './gear-types';
import { RainDocument } from './rain-document';

/** Picks the reading of the chunk at a path. */
export const PickContext = createContext<(path: string, reading: Reading) => void>(() => {});

export function formatName(format: Format): string {
  return t(`format_${format === 'suidouble-compressed' ? 'compressed' : format}`);
}

interface Props {
  content: NonNullable<RainItem['content']>;
  /** How many containers or documents are around it. */
  depth: number;
}

export function Content({ content, depth }: Props): VNode {
  switch (content.format) {
    case 'text':
    case 'cbor':
      return <LongText code text={content.text} />;
    case 'hex':
      return <LongText code text={`0x${content.hex}`} />;
    case 'suidouble-compressed':
      return (
        <>
          <p class="muted small">{t('decompressed', { size: byteCount(content.size) })}</p>
          <Content content={content.content} depth={depth} />
        </>
      );
    case 'suidouble':
      return (
        <CappedList class="ruled chunks" items={content.chunks} limit={50}>
          {(chunk) => <ChunkRow key={chunk.id} chunk={chunk} depth={depth} />}
        </CappedList>
      );
    case 'rain':
      return <RainDocument {...content} depth={depth} />;
    case 'gear':
      return <GearTypes {...content} />;
  }
}
