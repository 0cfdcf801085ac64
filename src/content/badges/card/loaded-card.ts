import type { Where } from '../../../protocol/page';
import type { Badge } from '../badge/badge';

export type ShowCard = (badge: Badge, where: Where) => void;

declare global {
  /** Set by the card's script. Content scripts share a global object that the page cannot reach. */
  var suiProvenanceCard: ShowCard | undefined;
}

/** An element with that `id` would show up under the same name, but never as a function. */
export function loadedCard(): ShowCard | null {
  return typeof globalThis.suiProvenanceCard === 'function' ? globalThis.suiProvenanceCard : null;
}
