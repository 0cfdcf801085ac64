import type { VNode } from 'preact';
import { t } from '../kit/text';

export function Brand(): VNode {
  return (
    <span class="brand">
      <img src="/icons/48.png" alt="" width={24} height={24} />
      {t('product')}
    </span>
  );
}
