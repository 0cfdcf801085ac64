const GAP = 6;
const MARGIN = 8;
/** A card grows as its facts arrive, and must not jump to the other side when it does. */
const ROOM_TO_GROW = 380;

/** Beside its badge, which leaves a column of badges free; else under or over it. Always in view. */
export function position(card: HTMLElement, badge: HTMLElement): void {
  const box = badge.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = card;
  const windowWidth = Math.min(innerWidth, document.documentElement.clientWidth || innerWidth);
  const below = innerHeight - box.bottom;
  const isBelow = below > Math.max(height + GAP + MARGIN, ROOM_TO_GROW) || below > box.top;
  const [left, top] =
    box.right + GAP + width + MARGIN < windowWidth
      ? [box.right + GAP, box.top - 2 * GAP]
      : [box.left, isBelow ? box.bottom + GAP : box.top - GAP - height];
  card.style.top = `${within(top, innerHeight - height)}px`;
  card.style.left = `${within(left, windowWidth - width)}px`;
}

function within(value: number, most: number): number {
  return Math.max(MARGIN, Math.min(value, most - MARGIN));
}
