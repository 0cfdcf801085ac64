import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from '../kit/icon';
import { t } from '../kit/text';
import { SurfaceContext } from './surface';

/** Takes an evidence file that is dropped anywhere on the page. Dragged text is left alone. */
export function DropTarget(): VNode | null {
  const { open } = useContext(SurfaceContext);
  // Every element that the pointer crosses fires an enter and a leave of its own.
  const [depth, setDepth] = useState(0);
  useLayoutEffect(() => {
    const stop = new AbortController();
    const on = (type: `drag${'enter' | 'leave' | 'over'}` | 'drop', act?: (file?: File) => void) =>
      document.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act?.(event.dataTransfer.files[0]);
        },
        { signal: stop.signal },
      );
    on('dragenter', () => setDepth((count) => count + 1));
    on('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    on('dragover');
    on('drop', (file) => {
      setDepth(0);
      if (file) open({ kind: 'file', file });
    });
    return () => stop.abort();
  }, [open]);
  if (depth === 0) return null;
  return (
    <div class="drop-target" role="status">
      <Icon name="file" />
      {t('drop_here')}
    </div>
  );
}
