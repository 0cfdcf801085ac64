import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

export interface ControlProps {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': boolean;
}

interface Props {
  label: string;
  hint?: ComponentChildren;
  error?: string | null;
  /** Spread the argument on the input, select or textarea. */
  children: (control: ControlProps) => ComponentChildren;
}

export function Field({ label, hint, error, children }: Props): VNode {
  const id = useId();
  const described = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ');
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, 'aria-describedby': described || undefined, 'aria-invalid': !!error })}
      {hint && (
        <p id={`${id}-hint`} class="muted small">
          {hint}
        </p>
      )}
      {error && (
        <p id={`${id}-error`} class="field-error small" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
