import { verdictOfGrade } from '../../verify/grade';
import type { Verdict } from '../../verify/report';
import type { BadgeWords } from '../../wording/badge-words';
import { createBadge, type BadgeActions } from './badge/badge';
import { badgeModel, mayBeBadged, type BadgeModel } from './badge/badge-model';
import { isOnDark, placeAfter } from './badge/surroundings';
import type { Known } from './page-answers';
import type { Slices } from './scan/time-slices';
import type { Spot, Spots } from './scan/id-spots';

export interface Painter extends BadgeActions {
  spots: Spots;
  known: Map<string, Known>;
  /** Which verdicts the person wants badges for. */
  wanted: Record<Verdict, boolean>;
  words: BadgeWords;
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
/** The browser lays a large table out again after each slice of writes, so they are fewer and longer. */
const WRITE_MS = 20;

/** Marks the spots whose badges a new answer for `target` can change. */
export function markForDrawing({ spots, known }: Painter, target: string): void {
  for (const spot of spots.byTarget.get(target) ?? []) {
    if (spot.finds.some((find) => mayBeBadged(find, known.get(target)))) spots.unpainted.add(spot);
  }
}

/** Brings badges up to date: first all reading of styles, which a write would undo, then building. */
export async function paint(painter: Painter, slices: Slices): Promise<void> {
  const { spots } = painter;
  const plans: Plan[] = [];
  const backgrounds = new Map<Element, boolean>();
  for (const spot of [...spots.unpainted]) {
    // At any other time, reading a style can have it worked out twice.
    if (spot.dark === null && !slices.isLaidOut() && modelsOf(spot, painter)[0])
      await slices.frame();
    spots.unpainted.delete(spot);
    const models = modelsOf(spot, painter);
    const [drawn] = spot.badges.values();
    if (models[0]) {
      const after = drawn?.after ?? placeAfter(spot.after);
      const dark = (spot.dark ??= isOnDark(after.parentElement, backgrounds));
      plans.push({ spot, models, after, dark });
    } else if (drawn) plans.push({ spot, models, after: drawn.after, dark: false });
    if (slices.spent()) await slices.rest();
  }
  if (slices.inFrame()) await slices.rest();
  const changes: (() => void)[] = [];
  for (const plan of plans) {
    changes.push(prepare(plan, painter));
    if (slices.spent()) await slices.rest();
  }
  for (changes.reverse(); changes[0];) {
    painter.quietly(() => {
      do changes.pop()?.();
      while (changes[0] && !slices.spent(WRITE_MS));
    });
    if (changes[0]) await slices.rest();
  }
}

function modelsOf({ finds }: Spot, { known, wanted }: Painter): BadgeModel[] {
  return finds
    .flatMap((find) => badgeModel(find, known.get(find.target)) ?? [])
    .filter((model) => isWanted(model, wanted))
    .slice(0, MOST_IN_ONE_TEXT);
}

/** A watched package that has changed is shown even if it now has a verdict that gets no badge. */
function isWanted({ state, summary }: BadgeModel, wanted: Painter['wanted']): boolean {
  return (
    wanted[state === 'pending' ? 'unavailable' : verdictOfGrade(state)] ||
    Boolean(summary?.changes[0])
  );
}

/** Builds a spot's badges off the page, and returns the quick step that puts them on it. */
function prepare({ spot, models, after, dark }: Plan, painter: Painter): () => void {
  const steps = models.map((model) => {
    const content = { model, dark, ambiguous: spot.ambiguous };
    const badge = spot.badges.get(model.target) ?? createBadge(content, after, painter);
    return { badge, show: badge.prepare(content) };
  });
  return () => {
    // The page runs between slices. If it has touched the spot, another scan is on its way.
    const { byNode, byBadge, unpainted } = painter.spots;
    if (byNode.get(spot.node) !== spot || !spot.node.isConnected) return;
    if (!after.isConnected) return void unpainted.add(spot);
    for (const badge of spot.badges.values()) {
      if (!steps.some((step) => step.badge === badge)) badge.remove();
    }
    spot.badges.clear();
    if (!steps[0]) spot.dark = null;
    let previous = after;
    for (const { badge, show } of steps) {
      show();
      spot.badges.set(badge.content.model.target, badge);
      byBadge.set(badge.host, spot);
      if (!badge.host.isConnected)
        previous.parentNode?.insertBefore(badge.host, previous.nextSibling);
      previous = badge.host;
    }
  };
}
