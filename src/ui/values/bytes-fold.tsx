import { bytesToHex } from '@noble/hashes/utils.js';
import type { ComponentChild, VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { plainText } from '../../metadata/signatures';
import { Fold } from '../kit/fold';
import { lazy } from '../kit/lazy';
import { byteCount } from './labels';
import './values.css';

const Decoder = lazy(async () => (await import('./decoder')).Decoder);

/** A `vector<u8>` in a line. The decoders are loaded when it is opened. */
export function BytesFold({ head, bytes }: { head: ComponentChild; bytes: Uint8Array }): VNode {
  const text = plainText(bytes);
  const start = text === null ? `0x${bytesToHex(bytes.subarray(0, 17))}` : `"${text.slice(0, 40)}"`;
  const summary = (
    <span class="field-leaf">
      {head}
      <span>
        <bdi class={text === null ? 'hex' : undefined}>
          {inertText(start.length > 34 ? `${start.slice(0, 26)}…` : start)}
        </bdi>{' '}
        <span class="muted">{byteCount(bytes.length)}</span>
      </span>
    </span>
  );
  return (
    <Fold class="bytes-fold" summary={summary}>
      <Decoder bytes={bytes} />
    </Fold>
  );
}
