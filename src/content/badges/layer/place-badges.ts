import type { Badge } from '../badge/badge';
import type { Position } from '../badge/badge-position';
import { isNearView, type Spot } from '../scan/id-spots';
import type { Room } from './find-room';
import { anchorsOf, fitSpot, type Anchor } from './fit-spot';
import { isDark, measure, type Box, type Surroundings } from './measure';
import type { Obstacle } from './obstacles';
import { isCovered } from './visible-lines';

/** A badge's room, and where the line of its ID was then. The room moves with the line. */
interface Fit {
  room: Room | null;
  line: Box;
  isDark: boolean;
  /** Where the line was in the last frame, as the badge is positioned. */
  seenAt?: [x: number, y: number];
}

type Corner = Pick<Box, 'left' | 'top'>;

export interface Placing {
  /** The spots that have badges. */
  spots: Spot[];
  /** Those whose surroundings may have changed since their rooms were found. */
  unfitted: WeakSet<Spot>;
  /** Those whose rooms were found since the page last changed. Takes those found now. */
  fitted: Set<Spot>;
  /** The corner of the layer. */
  origin: Corner;
  isScrolling: boolean;
}

const VIEWPORT: Corner = { left: 0, top: 0 };
const fits = new WeakMap<Badge, Fit>();
/** With more spots than this, only those within a screen of the view are placed. */
const FEW_SPOTS = 40;
/** Finding room is the slow part, and what is left of it waits for the next frame. */
const FITTING_MS = 10;

/** Shows each badge beside its ID, or hides it. All reading comes before any writing. */
export function placeBadges(placing: Placing): 'moved' | 'unfinished' | 'still' {
  const { spots, unfitted, fitted, origin, isScrolling } = placing;
  const page = measure();
  const deadline = performance.now() + FITTING_MS;
  const positions = new Map<Badge, Position | null>();
  const taken: Obstacle[] = [];
  let hasFitted = false;
  let isUnfinished = false;
  let isMoving = false;

  for (const spot of spots.length > FEW_SPOTS
    ? spots.filter((it) => isNearView(it, innerHeight))
    : spots) {
    if (fitted.has(spot) && !unfitted.has(spot)) {
      for (const badge of spot.badges.values()) {
        const room = fits.get(badge)?.room;
        if (room) taken.push({ ...room, kind: 'id' });
        positions.set(badge, badge.position);
      }
      continue;
    }
    const anchors = anchorsOf(spot, page);
    if (anchors[0] && (unfitted.has(spot) || !anchors.every(hasFit))) {
      if (hasFitted && performance.now() > deadline) isUnfinished = true;
      else {
        const rooms = fitSpot(spot, anchors, taken, page);
        for (const [index, { badge, line }] of anchors.entries())
          fits.set(badge, {
            ...fits.get(badge),
            line,
            room: rooms[index] ?? null,
            isDark: isDark(page.around(line.element)),
          });
        unfitted.delete(spot);
        // A badge may be hidden during a scroll, and the refit at its end shows it again.
        if (!isScrolling) fitted.add(spot);
        hasFitted = true;
      }
    }
    for (const anchor of anchors) {
      const fit = fits.get(anchor.badge);
      if (!fit?.room || !hasFit(anchor)) continue;
      const { line } = anchor;
      const room = shifted(fit.room, line.left - fit.line.left, line.top - fit.line.top);
      taken.push({ ...room, kind: 'id' });
      const around = page.around(line.element);
      const isFixed = around.isFixed || around.isInTopLayer;
      const corner = isFixed ? VIEWPORT : origin;
      const [x, y] = [line.left - corner.left, line.top - corner.top];
      const hasMoved = fit.seenAt && Math.hypot(x - fit.seenAt[0], y - fit.seenAt[1]) > 0.5;
      fit.seenAt = [x, y];
      if (hasMoved) isMoving = true;
      // The browser scrolls ahead of any script. A badge that it does not carry along would trail
      // beside another row, so that one waits until its ID is at rest.
      if (!(hasMoved && isScrolling) && !isCovered(line, page))
        positions.set(anchor.badge, {
          ...positionOf(room, line, corner, around),
          isDark: fit.isDark,
        });
    }
  }
  for (const { badges } of spots)
    for (const badge of badges.values()) badge.moveTo(positions.get(badge) ?? null);
  return isMoving ? 'moved' : isUnfinished ? 'unfinished' : 'still';
}

/** Whether a room was found for a line of this size. */
function hasFit({ badge, line }: Anchor): boolean {
  const old = fits.get(badge)?.line;
  return old !== undefined && Math.abs(old.right - old.left - (line.right - line.left)) < 1;
}

function positionOf(
  room: Room,
  line: Box,
  corner: Corner,
  around: Surroundings,
): Omit<Position, 'isDark'> {
  const { left, top, right, bottom, size, isApart } = room;
  const box = [left - corner.left, top - corner.top, right - left, bottom - top];
  const underline = [line.left - left, line.bottom - 1 - top, line.right - line.left];
  return {
    size,
    isApart,
    lengths: [...box, ...underline].map(Math.round),
    isFixed: corner === VIEWPORT,
    isInTopLayer: around.isInTopLayer,
  };
}

function shifted<Shape extends Box>(box: Shape, x: number, y: number): Shape {
  const { left, top, right, bottom } = box;
  return { ...box, left: left + x, right: right + x, top: top + y, bottom: bottom + y };
}
