import type { Size } from '../badge/badge-position';
import type { Box } from './measure';
import type { Obstacle } from './obstacles';

/** Where a badge can stand. */
export interface Room extends Box {
  size: Size;
  /** Not plainly beside its ID alone, which is then underlined in the badge's colour. */
  isApart: boolean;
}

export interface Wanted {
  /** The pills that may be used, widest first. */
  pills: [size: Size, width: number][];
  /** How far from the line its icon may stand, which does not say whose it is. */
  iconReach: number;
  /** How far it may be to the start of the room. */
  reach: number;
}

const MARGIN = 4;
const SMALLEST_ICON = 12;
const HEIGHT = { least: 14, most: 18 };
/** Nearer than this to another ID, a badge could be taken for that one's. */
const CROWDED = 16;
/** A bracket or a comma can come between an ID and a badge that is still beside it. */
export const BESIDE = 24;

/** The nearest gap after a line that holds the badge at all, in the largest size that it holds. */
export function roomAfter(line: Box, obstacles: Obstacle[], wanted: Wanted): Room | null {
  const ahead = obstacles.filter(({ right }) => right > line.right + 0.5);
  const height = Math.min(Math.max(Math.floor(line.bottom - line.top), HEIGHT.least), HEIGHT.most);
  let start = line.right;
  for (const next of ahead.sort((a, b) => a.left - b.left)) {
    const distance = start - line.right;
    if (distance > wanted.reach) break;
    const gap = next.left - start;
    const icon = Math.min(height, Math.floor(gap) - 2);
    const [size, width] =
      wanted.pills.find(([, each]) => each + 2 * MARGIN <= gap) ?? (['icon', icon] as const);
    if (size !== 'icon' || (icon >= SMALLEST_ICON && distance <= wanted.iconReach)) {
      const left = start + Math.min(MARGIN, (gap - width) / 2);
      const tall = size === 'icon' ? icon : height;
      const top = (line.top + line.bottom - tall) / 2;
      const isApart = distance > BESIDE * 2 || (next.kind === 'id' && gap - width < CROWDED);
      return { size, left, top, right: left + width, bottom: top + tall, isApart };
    }
    if (next.kind === 'id') break;
    start = Math.max(start, next.right);
  }
  return null;
}

export function roomBefore(line: Box, obstacles: Obstacle[], wanted: Wanted): Room | null {
  // People read a badge as being about what comes before it, so it keeps well clear of that.
  const widened = obstacles.map((it) =>
    it.kind === 'id' && it.right <= line.left ? { ...it, right: it.right + CROWDED } : it,
  );
  const room = roomAfter(mirrored(line), widened.map(mirrored), wanted);
  return room && { ...mirrored(room), isApart: true };
}

/** With no room on its line, a badge is the underline itself. Several share one line's width. */
export function roomUnder({ left, right, bottom }: Box, index: number, count: number): Room {
  const width = (right - left) / count;
  const start = left + index * width;
  const box = { left: start, right: start + width, top: bottom - 2, bottom: bottom + 1 };
  return { ...box, size: 'line', isApart: false };
}

function mirrored<Shape extends Box>(box: Shape): Shape {
  return { ...box, left: -box.right, right: -box.left };
}
