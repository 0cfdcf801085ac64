import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { useAction } from '../kit/use-action';
import { ErrorText } from './error-text';

interface Props {
  label: ComponentChildren;
  hint?: string;
  on: boolean;
  /** Called within the click. If it throws, the switch goes back and says why. */
  change(on: boolean): Promise<unknown>;
}

/** A switch that moves at once, ahead of the stored value. */
export function Toggle({ label, hint, on, change }: Props): VNode {
  const id = useId();
  const [wanted, setWanted] = useState<boolean | null>(null);
  useLayoutEffect(() => setWanted(null), [on]);
  const action = useAction(async (next: boolean) => {
    setWanted(next);
    await change(next).catch((error: unknown) => {
      setWanted(null);
      throw error;
    });
  });
  return (
    <div class="setting">
      <div>
        <label for={id}>{label}</label>
        {hint && (
          <p id={`${id}-hint`} class="muted small">
            {hint}
          </p>
        )}
        <ErrorText error={action.error} />
      </div>
      <input
        id={id}
        type="checkbox"
        role="switch"
        aria-describedby={hint && `${id}-hint`}
        checked={wanted ?? on}
        onChange={(event) => action.run(event.currentTarget.checked)}
      />
    </div>
  );
}
