import type { VNode } from 'preact';

export function ErrorText({ error }: { error: string | null }): VNode | null {
  if (!error) return null;
  return (
    <p class="field-error small" role="alert">
      {error}
    </p>
  );
}
