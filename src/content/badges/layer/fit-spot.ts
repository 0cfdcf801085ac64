import { GRADES } from '../../../verify/grade';
import type { Badge } from '../badge/badge';
import { spanOf } from '../find-ids';
import type { Spot } from '../scan/id-spots';
import { BESIDE, roomAfter, roomBefore, roomUnder, type Room } from './find-room';
import type { Measure } from './measure';
import { isLevelWith, obstaclesBeside, type Obstacle } from './obstacles';
import { visibleLines, type Line } from './visible-lines';

/** A badge, and the last line of its ID that can be seen. */
export interface Anchor {
  badge: Badge;
  line: Line;
  first: Line;
  /** False where the ID is only in a link's address. */
  isWritten: boolean;
}

/** Past a copy button or a word, and past the rest of a row. */
const REACH = { near: 120, far: 700 };
/** How far under an ID the text that holds it may end, for its badge to stand there. */
const FEW_LINES = 60;
/** On tightly set lines, badges may touch at their borders. */
const BADGE_OVERLAP = 3;

/** The anchors of those of a spot's badges whose IDs can be seen, the worst verdict first. */
export function anchorsOf(spot: Spot, page: Measure): Anchor[] {
  const rank = ({ badge }: Anchor): number => GRADES.indexOf(badge.content.model.state);
  const text = spot.texts.map(({ data }) => data).join('');
  return [...spot.badges]
    .flatMap(([target, badge]) => {
      const span = spanOf(target, text);
      const lines = visibleLines(spot.texts, ...(span ?? [0, text.trimEnd().length]), page);
      const [first, line] = [lines[0], lines.at(-1)];
      return first && line ? { badge, first, line, isWritten: span !== null } : [];
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** A room for each anchor. Badges shrink together, so that none takes all the room from another. */
export function fitSpot(
  spot: Spot,
  anchors: Anchor[],
  taken: Obstacle[],
  page: Measure,
): (Room | null)[] {
  const showsOthers = spot.ambiguous && spot.texts.some(({ data }) => /0x|\w{64}/.test(data));
  const found = new Map<number, Obstacle[]>();
  let rooms: (Room | null)[] = [];

  function beside(line: Line): Obstacle[] {
    const fixed = found.get(line.top) ?? obstaclesBeside(line, spot.texts, page);
    found.set(line.top, fixed);
    const own = rooms.flatMap((room) => (room ? { ...room, kind: 'own' as const } : []));
    return [
      ...fixed,
      ...[...taken, ...own].filter((box) => isLevelWith(line, box, BADGE_OVERLAP)),
      { ...line, left: -Infinity, right: 0, kind: 'other' },
      { ...line, left: page.width, right: Infinity, kind: 'other' },
    ];
  }

  function roomFor({ badge, first, line, isWritten }: Anchor, shrunk: number): Room | null {
    const pills = badge.widths().slice(shrunk);
    const iconReach = !showsOthers ? Infinity : isWritten ? BESIDE : -1;
    const within = (reach: number) => ({ pills, iconReach, reach });
    function afterText(): Room | null {
      const end = visibleLines(spot.texts, 0, Infinity, page).at(-1);
      if (!end || end.top <= line.top || end.top > line.top + FEW_LINES) return null;
      const wanted = { pills, iconReach: showsOthers ? -1 : BESIDE, reach: REACH.far };
      const room = roomAfter(end, beside(end), wanted);
      return room && { ...room, isApart: true };
    }
    return (
      roomAfter(line, beside(line), within(spot.ambiguous ? REACH.far : REACH.near)) ??
      afterText() ??
      roomBefore(first, beside(first), { ...within(BESIDE), pills: [] }) ??
      roomAfter(line, beside(line), within(REACH.far))
    );
  }

  for (const shrunk of anchors[1] ? [0, 1, 2] : [0]) {
    const before = rooms;
    rooms = [];
    for (const anchor of anchors) rooms.push(roomFor(anchor, shrunk));
    if (shrunk > 0 && countOf(rooms) <= countOf(before)) rooms = before;
    if (!rooms.includes(null)) break;
  }
  return anchors.map(({ badge, line, isWritten }, index) => {
    const room = rooms[index];
    // A line under words that stand for several IDs would give them all one verdict.
    if (room) return { ...room, isApart: spot.ambiguous ? isWritten : room.isApart };
    if (isWritten) return roomUnder(line, 0, 1);
    // Green under the characters of another ID would vouch for that one.
    const misleads = showsOthers && badge.content.model.state === 'verified';
    return misleads ? null : roomUnder(line, index, anchors.length);
  });
}

function countOf(rooms: (Room | null)[]): number {
  return rooms.filter(Boolean).length;
}
