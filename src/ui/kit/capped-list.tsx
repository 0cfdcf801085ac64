import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './button';
import { t } from './text';

interface Props<Item> {
  items: readonly Item[];
  limit: number;
  class?: string;
  /** Returns an `li`. */
  children: (item: Item, index: number) => ComponentChildren;
}

/** The first items of a list, and a button for the rest. */
export function CappedList<Item>({ items, limit, class: name, children }: Props<Item>): VNode {
  const [all, setAll] = useState(false);
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    // The button is gone, so the keyboard carries on from the first item that it revealed.
    const revealed = all ? list.current?.children[limit] : null;
    if (!(revealed instanceof HTMLElement)) return;
    revealed.tabIndex = -1;
    revealed.focus({ preventScroll: true });
  }, [all, limit]);
  const capped = !all && items.length > limit + 1;
  return (
    <>
      <ul ref={list} class={`plain-list ${name ?? ''}`}>
        {(capped ? items.slice(0, limit) : items).map(children)}
      </ul>
      {capped && (
        <div>
          <Button compact onClick={() => setAll(true)}>
            {t('show_all', { count: items.length })}
          </Button>
        </div>
      )}
    </>
  );
}
