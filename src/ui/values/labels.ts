import { plural } from '../../base/translator';
import type { Format } from '../../metadata/decoded';
import { t } from './text';

export function byteCount(count: number): string {
  return t(`bytes_${plural(count)}`, { count: count.toLocaleString() });
}

export function formatName(format: Format): string {
  return t(`format_${format === 'suidouble-compressed' ? 'compressed' : format}`);
}
