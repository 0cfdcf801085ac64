import { hexToBytes } from '@noble/hashes/utils.js';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { CappedList } from '../kit/capped-list';
import { BytesFold } from './bytes-fold';
import { t } from './text';

/** A decoder under each `vector<u8>` of a call's argument, given in hex. */
export function ArgumentBytes({ vectors }: { vectors: string[] }): VNode {
  return (
    <CappedList class="field-tree" items={vectors} limit={5}>
      {(hex, index) => (
        <li key={index}>
          <OneVector hex={hex} />
        </li>
      )}
    </CappedList>
  );
}

function OneVector({ hex }: { hex: string }): VNode {
  const bytes = useMemo(() => hexToBytes(hex), [hex]);
  return <BytesFold head={<span>{t('decode')}</span>} bytes={bytes} />;
}
