import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Props {
  title: string;
  id?: string;
  /** A sentence under the title. */
  hint?: ComponentChildren;
  /** Stands opposite the title: a count, a tag or a button. */
  aside?: ComponentChildren;
  children?: ComponentChildren;
}

/** A card under an `h2`, which is also a region that the title names. */
export function Section({ title, id, hint, aside, children }: Props): VNode {
  const titleId = useId();
  return (
    <section id={id} class="section stack" aria-labelledby={titleId}>
      <div class="section-head">
        <h2 id={titleId}>{title}</h2>
        {aside}
        {hint && <p class="muted small">{hint}</p>}
      </div>
      {children}
    </section>
  );
}
