const GAP = 6;
const MARGIN = 8;
/** A card grows as its facts arrive, and must not jump to the other side when it does. */
const ROOM_TO_GROW = 300;

/** Puts the card under its badge, or over it where there is more room, and always in the window. */
export function position(card: HTMLElement, badge: HTMLElement): void {
  const box = badge.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = card;
  const windowWidth = Math.min(innerWidth, document.documentElement.clientWidth || innerWidth);
  const below = innerHeight - box.bottom;
  const isBelow = below > Math.max(height + GAP + MARGIN, ROOM_TO_GROW) || below > box.top;
  const top = isBelow ? box.bottom + GAP : box.top - GAP - height;
  card.style.top = `${within(top, innerHeight - height)}px`;
  card.style.left = `${within(box.left, windowWidth - width)}px`;
}

function within(value: number, most: number): number {
  return Math.max(MARGIN, Math.min(value, most - MARGIN));
}
