import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon';

interface Props {
  summary: ComponentChildren;
  startOpen?: boolean;
  class?: string;
  children: ComponentChildren;
}

/** A disclosure whose content is neither drawn nor fetched until it is first opened. */
export function Fold({ summary, startOpen = false, class: name, children }: Props): VNode {
  const [open, setOpen] = useState(startOpen);
  const [seen, setSeen] = useState(startOpen);
  return (
    <details
      class={`fold ${name ?? ''}`}
      open={open}
      onToggle={(event) => {
        setOpen(event.currentTarget.open);
        setSeen(true);
      }}
    >
      <summary>
        <Icon name="chevron" />
        {summary}
      </summary>
      {seen && <div class="fold-body stack">{children}</div>}
    </details>
  );
}
