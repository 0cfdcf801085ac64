import type { VNode } from 'preact';
import { LINE_ICONS, type Line } from '../../explain/lines/line';
import { CappedList } from '../kit/capped-list';

export function LineList({ lines, lead = false }: { lines: Line[]; lead?: boolean }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <CappedList class={lead ? 'lines lines-lead' : 'lines'} items={lines} limit={12}>
      {({ kind, pieces }, index) => (
        <li key={index} class={`line-${kind}`}>
          {LINE_ICONS[kind] && (
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <path d={LINE_ICONS[kind]} />
            </svg>
          )}
          <span>
            {pieces.map(({ text, style }, at) => (
              <span key={at} class={style && `is-${style}`}>
                {text}
              </span>
            ))}
          </span>
        </li>
      )}
    </CappedList>
  );
}
