import { isElement, isOurs, isText } from '../dom-nodes';
import { hasBackground } from './colours';
import {
  drawnParent,
  overlap,
  textBoxes,
  type Box,
  type Measure,
  type Surroundings,
} from './measure';
import { PICTURES, type Line } from './visible-lines';

/** What a badge must leave free. It never stands beyond an `id`, which it would seem to be about. */
export interface Obstacle extends Box {
  kind: 'own' | 'id' | 'other';
}

const LOOKS_LIKE_ID = /0x|[\da-f]{16}/i;
/** The neighbours on a line are siblings in a row, so the search ends after so many that are not. */
const MOST_MISSES = 6;
/** A neighbour with more children than this is taken to be full. */
const MOST_CHILDREN = 60;
const ICON_WIDTH = 48;
const MARKER_WIDTH = 28;
/** The browser works out a pseudo-element's style anew at each asking. */
const generated = new WeakMap<Element, boolean>();

export function isLevelWith(line: Box, box: Box, slack = 1): boolean {
  return box.bottom > line.top + slack && box.top < line.bottom - slack && box.right > box.left;
}

/** What the page draws level with a line, found by going outwards from it. */
export function obstaclesBeside(line: Line, own: Text[], page: Measure): Obstacle[] {
  const found: Obstacle[] = [];

  function add(boxes: Iterable<Box>, element: Element, kind: Obstacle['kind']): boolean {
    const before = found.length;
    for (const whole of boxes) {
      const box = isLevelWith(line, whole) && overlap(whole, page.around(element).clip);
      if (box && isLevelWith(line, box)) found.push({ ...box, kind });
    }
    return found.length > before;
  }

  /** False if the node lies elsewhere. */
  function visit(node: Node): boolean {
    if (isText(node)) {
      const parent = drawnParent(node);
      if (!parent || !node.data.trim()) return false;
      const isId = LOOKS_LIKE_ID.test(node.data) || parent.closest('a[href*="0x"]');
      return add(textBoxes(node), parent, own.includes(node) ? 'own' : isId ? 'id' : 'other');
    }
    if (!isElement(node) || isOurs(node)) return false;
    const box = page.boxOf(node);
    // A wrapper with no size of its own can hold a menu or a dialog.
    if (box.width && box.height && !isLevelWith(line, box)) return false;
    const around = page.around(node);
    const { style } = around;
    if (style.display === 'none') return false;
    const children = drawnChildren(node);
    const isFull = children.length > MOST_CHILDREN;
    const isPicture = node.matches(PICTURES);
    const isBehind = box.left <= line.left && box.right >= line.right;
    const isIcon = children.length === 0 && box.width < ICON_WIDTH;
    const hasText = (): boolean =>
      !node.firstElementChild && (style.display === 'inline' || hasGeneratedText(node));
    if (!isBehind && (isFull || isPicture || isIcon || hasText() || isBoxed(around)))
      add(node.getClientRects(), node, isFull ? 'id' : 'other');
    if (!isFull && !isPicture) for (const child of children) visit(child);
    return box.height > 0;
  }

  /** A badge may stand inside or outside an ancestor's box, but not across its edge. */
  function addEdges(element: Element, isNear: boolean): void {
    const around = page.around(element);
    const { style } = around;
    const isListed = (around.isListed ??=
      style.display === 'list-item' && style.listStyleType !== 'none');
    const hasText = isNear && hasGeneratedText(element);
    const hasEdges = hasText || isBoxed(around);
    if (!isListed && !hasEdges) return;
    for (const { left, top, right, bottom } of element.getClientRects()) {
      const start = { top, bottom, left: left - (isListed ? MARKER_WIDTH : 1), right: left };
      const end = { top, bottom, left: hasText ? left : right, right: right + 1 };
      for (const edge of hasEdges ? [start, end] : [start])
        if (isLevelWith(line, edge)) found.push({ ...edge, kind: 'other' });
    }
  }

  visit(line.text);
  let depth = 0;
  for (let at: Element | Text | null = line.text; at; at = drawnParent(at), depth++) {
    if (at === document.body) break;
    if (isElement(at)) addEdges(at, depth <= 2);
    for (const side of ['previousSibling', 'nextSibling'] as const) {
      for (let node = at[side], misses = 0; node && misses < MOST_MISSES; node = node[side])
        misses = visit(node) ? 0 : misses + (isElement(node) ? 1 : 0.25);
    }
  }
  return found;
}

function drawnChildren(element: Element): Iterable<Node> & { length: number } {
  const slotted = element instanceof HTMLSlotElement && element.assignedNodes({ flatten: true });
  return slotted || (element.shadowRoot ?? element).childNodes;
}

function isBoxed(around: Surroundings): boolean {
  const { style } = around;
  return (around.isBoxed ??= hasBackground(style, 0.02) || style.borderRightWidth !== '0px');
}

/** Where such text lies cannot be asked, so all of its element is left free. */
function hasGeneratedText(element: Element): boolean {
  const has =
    generated.get(element) ??
    ['::before', '::after'].some(
      (part) => !/^(none|normal|" ?")$/.test(getComputedStyle(element, part).content),
    );
  generated.set(element, has);
  return has;
}
