import type { Verdict } from '../../verify/report';
import type { Known } from '../answers';
import type { Slices } from '../scan/slices';
import type { Spot, Spots } from '../scan/spots';
import { createBadge, type BadgeActions } from './badge';
import { badgeModel, type BadgeModel } from './model';
import { isOnDark, outsideClipping } from './surroundings';

export interface Painter extends BadgeActions {
  spots: Spots;
  known: Map<string, Known>;
  /** Which verdicts the person wants badges for. */
  wanted: Record<Verdict, boolean>;
  quietly(change: () => void): void;
}

interface Plan {
  spot: Spot;
  models: BadgeModel[];
  after: Node;
  dark: boolean;
}

/** A dump of thousands of IDs in one text is better read in the popup. */
const MOST_IN_ONE_TEXT = 50;

/** Brings badges up to date. All reading of styles comes first, since each write would undo it. */
export async function paint(painter: Painter, slices: Slices): Promise<void> {
  const { spots, known, wanted } = painter;
  const plans: Plan[] = [];
  const backgrounds = new Map<Element, boolean>();
  for (const spot of [...spots.unpainted]) {
    spots.unpainted.delete(spot);
    const models = spot.finds
      .flatMap((find) => badgeModel(find, known.get(find.target)) ?? [])
      .filter(({ state }) => wanted[state === 'pending' ? 'unavailable' : state])
      .slice(0, MOST_IN_ONE_TEXT);
    if (models[0] || spot.badges.size > 0) {
      const [drawn] = spot.badges.values();
      const after = drawn?.after ?? outsideClipping(spot.after);
      plans.push({ spot, models, after, dark: isOnDark(after.parentElement, backgrounds) });
    }
    if (slices.spent()) await slices.rest();
  }
  for (const plan of plans) {
    const { spot } = plan;
    // The page runs between slices, and may have changed the node since it was read.
    if (spots.byNode.get(spot.node) === spot && spot.node.isConnected)
      painter.quietly(() => apply(plan, painter));
    if (slices.spent()) await slices.rest();
  }
}

function apply({ spot, models, after, dark }: Plan, painter: Painter): void {
  for (const [target, badge] of spot.badges) {
    if (models.some((model) => model.target === target)) continue;
    badge.remove();
    spot.badges.delete(target);
  }
  let previous = after;
  for (const model of models) {
    const content = { model, dark, ambiguous: spot.ambiguous };
    let badge = spot.badges.get(model.target);
    if (badge) badge.show(content);
    else {
      badge = createBadge(content, after, painter);
      spot.badges.set(model.target, badge);
      painter.spots.byBadge.set(badge.host, spot);
      previous.parentNode?.insertBefore(badge.host, previous.nextSibling);
    }
    previous = badge.host;
  }
}
