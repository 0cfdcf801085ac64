import { sameData } from '../../../protocol/page-location';
import type { Badge } from '../badge/badge';
import { elementOf } from '../dom-nodes';
import type { Reading } from './read-node';

/** A link or a run of text that shows IDs, and the badges that it has now. */
export interface Spot extends Reading {
  node: Node;
  badges: Map<string, Badge>;
}

/** No node is ever marked as done: a spot lasts as long as its node reads the same. */
export interface Spots {
  byNode: Map<Node, Spot>;
  byTarget: Map<string, Set<Spot>>;
  /** Those whose badges may be missing or out of date. */
  unpainted: Set<Spot>;
}

export function noSpots(): Spots {
  return { byNode: new Map(), byTarget: new Map(), unpainted: new Set() };
}

/** Records what a node shows now. Badges for what it showed before go at once. */
export function setSpot(spots: Spots, node: Node, reading: Reading | null): void {
  const old = spots.byNode.get(node);
  if (old) {
    if (old.ambiguous === reading?.ambiguous && sameData(old.finds, reading.finds)) {
      old.texts = reading.texts;
      return;
    }
    removeBadges(old);
    spots.unpainted.delete(old);
    spots.byNode.delete(node);
    for (const { target } of old.finds) {
      const others = spots.byTarget.get(target);
      others?.delete(old);
      if (!others?.size) spots.byTarget.delete(target);
    }
  }
  if (!reading?.finds[0]) return;
  const spot = { ...reading, node, badges: new Map() };
  spots.byNode.set(node, spot);
  spots.unpainted.add(spot);
  for (const { target } of spot.finds) {
    spots.byTarget.set(target, (spots.byTarget.get(target) ?? new Set<Spot>()).add(spot));
  }
}

export function removeBadges({ badges }: Spot): void {
  for (const badge of badges.values()) badge.remove();
  badges.clear();
}

export function isNearView({ node }: Spot, margin: number): boolean {
  const box = elementOf(node)?.getBoundingClientRect();
  return !box || (box.bottom > -margin && box.top < innerHeight + margin);
}
