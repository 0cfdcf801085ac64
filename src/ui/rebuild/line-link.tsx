import type { VNode } from 'preact';
import type { SourcedFunction } from './source-names';
import { t } from './text';

export function LineLink({ of: { name, source } }: { of: SourcedFunction }): VNode | null {
  if (!source?.href) return null;
  const { href, line } = source;
  const label = t('line_label', { name, line });
  return (
    <a
      class="line-link small"
      href={href}
      target="_blank"
      rel="noopener noreferrer"
      aria-label={label}
    >
      {t('line', { line })}
    </a>
  );
}
