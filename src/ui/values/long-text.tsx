import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { Button } from '../kit/button';
import { t } from './text';
import './values.css';

const SHOWN = 2000;

/** A stranger's text, inert and inside its box. Past a screenful the rest waits for a click. */
export function LongText({ text, code }: { text: string; code?: boolean }): VNode {
  const [all, setAll] = useState(false);
  const cut = !all && text.length > SHOWN;
  const shown = inertText(cut ? `${text.slice(0, SHOWN)}…` : text, { multiline: true });
  // What may scroll must be in reach of the keyboard.
  const mayScroll = shown.length > 120 || shown.split('\n').length > 5;
  return (
    <div class="long-text">
      <div class="quoted" tabIndex={mayScroll ? 0 : undefined}>
        {code ? <code>{shown}</code> : shown}
      </div>
      {cut && (
        <Button compact onClick={() => setAll(true)}>
          {t('show_whole', { count: text.length.toLocaleString() })}
        </Button>
      )}
    </div>
  );
}
