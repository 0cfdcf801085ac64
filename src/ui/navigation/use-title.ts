import { useEffect } from 'preact/hooks';
import { t } from '../kit/text';

/** Names the screen in the tab strip and in the history. */
export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · ${t('product')}`;
    return () => {
      document.title = t('product');
    };
  }, [title]);
}
