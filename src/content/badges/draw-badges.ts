import type { PageSetup } from '../../protocol/page';
import { verdictOfGrade } from '../../verify/grade';
import { createBadge, type BadgeActions } from './badge/badge';
import { badgeModel, mayBeBadged, type BadgeModel } from './badge/badge-model';
import type { BadgeLayer } from './layer/badge-layer';
import type { Known } from './request-verdicts';
import type { Spot, Spots } from './scan/id-spots';
import type { Slices } from './scan/time-slices';

export interface Painter extends BadgeActions {
  spots: Spots;
  known: Map<string, Known>;
  setup: PageSetup;
  layer: BadgeLayer;
}

/** A dump of thousands of IDs in one text is better read in the popup. */
const MOST_IN_ONE_TEXT = 50;

/** Marks the spots whose badges a new answer for `target` can change. */
export function markForDrawing({ spots, known }: Painter, target: string): void {
  for (const spot of spots.byTarget.get(target) ?? []) {
    if (spot.finds.some((find) => mayBeBadged(find, known.get(target)))) spots.unpainted.add(spot);
  }
}

/** Brings what badges say up to date. The layer then finds each its place. */
export async function drawBadges(painter: Painter, slices: Slices): Promise<void> {
  const { unpainted } = painter.spots;
  for (const spot of unpainted) {
    unpainted.delete(spot);
    drawSpot(spot, painter);
    if (slices.spent()) await slices.rest();
  }
}

function drawSpot(spot: Spot, painter: Painter): void {
  const { finds, badges, ambiguous } = spot;
  const models = finds
    .flatMap((find) => badgeModel(find, painter.known.get(find.target)) ?? [])
    .filter((model) => isWanted(model, painter.setup.badges))
    .slice(0, MOST_IN_ONE_TEXT);
  let needsRoom = false;
  for (const [target, badge] of badges) {
    if (models.some((model) => model.target === target)) continue;
    badge.remove();
    badges.delete(target);
    needsRoom = true;
  }
  for (const model of models) {
    const badge = badges.get(model.target);
    const content = { model, ambiguous };
    if (!badge) {
      badges.set(model.target, createBadge(content, painter.setup, painter));
      needsRoom = true;
    } else if (badge.say(content)) needsRoom = true;
  }
  if (models[0] && needsRoom) painter.layer.show(spot);
}

/** A watched package that has changed is shown even if it now has a verdict that gets no badge. */
function isWanted({ state, summary }: BadgeModel, wanted: PageSetup['badges']): boolean {
  return (
    wanted[state === 'pending' ? 'unavailable' : verdictOfGrade(state)] ||
    Boolean(summary?.changes[0])
  );
}
