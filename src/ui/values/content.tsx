import type { VNode } from 'preact';
import type { RainItem } from '../../metadata/decoded';
import { CappedList } from '../kit/capped-list';
import { lazy } from '../kit/lazy';
import { ChunkRow } from './chunk-row';
import { GearTypes } from './gear-types';
import { byteCount } from './labels';
import { LongText } from './long-text';
import { RainDocument } from './rain-document';
import { t } from './text';

const TimeCapsule = lazy(async () => (await import('./time-capsule')).TimeCapsule);

interface Props {
  content: NonNullable<RainItem['content']>;
  /** How many containers or documents are around it. */
  depth: number;
}

export function Content({ content, depth }: Props): VNode {
  const nested = (inner: Props['content']): VNode => <Content content={inner} depth={depth + 1} />;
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
      if (content.capsule) return <TimeCapsule capsule={content.capsule} nested={nested} />;
      return (
        <CappedList class="ruled chunks" items={content.chunks} limit={50}>
          {(chunk) => <ChunkRow key={chunk.id} chunk={chunk} depth={depth} nested={nested} />}
        </CappedList>
      );
    case 'rain':
      return <RainDocument {...content} depth={depth} nested={nested} />;
    case 'gear':
      return <GearTypes {...content} />;
  }
}
