import type { ComponentChildren, VNode } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Failure } from './await';
import { t } from './text';
import { asError } from './use-async';

/** Keeps a part that cannot be drawn from taking the rest of the screen with it. */
export function Boundary({ children }: { children: ComponentChildren }): VNode {
  const [error, reset] = useErrorBoundary();
  if (error) return <Failure title={t('part_failed')} error={asError(error)} retry={reset} />;
  return <>{children}</>;
}
