import type { Client } from '../../../protocol/channel';
import type { PageProtocol } from '../../../protocol/page';
import type { Badge } from '../badge/badge';
import { openCard, type Card } from './card';
import type { ShowCard } from './loaded-card';

/** A pointer that only crosses a badge opens nothing, and looks nothing up. */
const OPEN_MS = 150;
/** Long enough to move from the badge to its card. */
const CLOSE_MS = 250;

/** Keeps one card open, for as long as its badge or the card has the pointer or keyboard focus. */
export function cardOnAttention(ask: Client<PageProtocol>): ShowCard {
  let shown: { badge: Badge; card: Card; listening: AbortController } | null = null;
  let opening: ReturnType<typeof setTimeout> | undefined;

  function close(): void {
    const last = shown;
    shown = null;
    last?.listening.abort();
    last?.card.close();
  }

  function follow(badge: Badge, card: Card): void {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    shown = { badge, card, listening };
    const closeIfLeft = (): void => {
      setTimeout(() => shown?.card === card && !hasAttention(badge) && close(), CLOSE_MS);
    };
    badge.root.addEventListener('pointerout', closeIfLeft, options);
    badge.root.addEventListener('focusout', closeIfLeft, options);
    addEventListener(
      'keydown',
      (event) => {
        if (event.key !== 'Escape' || !card.element.isConnected) return;
        // This Escape is not for a dialog of the page's that holds the badge.
        event.stopPropagation();
        event.preventDefault();
        if (card.element.contains(badge.root.activeElement)) badge.button.focus();
        close();
      },
      options,
    );
  }

  return (badge, where) => {
    if (shown?.badge === badge && shown.card.element.isConnected) return;
    clearTimeout(opening);
    opening = setTimeout(() => {
      if (!badge.position || !hasAttention(badge)) return;
      close();
      follow(badge, openCard(badge, ask, where));
    }, OPEN_MS);
  };
}

function hasAttention({ root }: Badge): boolean {
  // On a page with no doctype, a bare `:hover` matches links alone.
  return root.querySelector('[class]:hover, :focus-visible') !== null;
}
