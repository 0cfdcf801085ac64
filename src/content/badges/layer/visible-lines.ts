import { isOurs } from '../dom-nodes';
import { hasBackground } from './colours';
import { drawnParent, overlap, textBoxes, type Box, type Measure } from './measure';

/** The part of one line of text that is neither hidden nor clipped. */
export interface Line extends Box {
  /** The nearest element that has a box. */
  element: Element;
  text: Text;
  /** A place across the line that is in `element`, whose text may be only its first piece. */
  x: number;
}

export const PICTURES = 'img,svg,canvas,video,iframe,input,select,textarea';
const NARROWEST = 4;
/** A hover tint is thinner than this, and a dialog's backdrop is not. */
const COVERING_OPACITY = 0.2;

/** The lines of the characters from `start` to `end` of these texts, joined. */
export function visibleLines(texts: Text[], start: number, end: number, page: Measure): Line[] {
  const lines: Line[] = [];
  let offset = 0;
  for (const text of texts) {
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, text.length)];
    offset += text.length;
    const boxes = from < to ? textBoxes(text, from, to) : [];
    let element = boxes[0] && drawnParent(text);
    while (element && page.around(element).style.display === 'contents')
      element = drawnParent(element);
    if (!element || !isShown(element)) continue;
    for (const box of boxes) {
      const part = overlap(box, page.around(element).clip);
      const line = { ...part, element, text, x: (part.left + part.right) / 2 };
      if (line.right <= line.left || line.bottom - line.top < box.height * 0.7) continue;
      const last = lines.at(-1);
      if (!last || line.top > last.bottom - box.height / 2) lines.push(line);
      else {
        last.left = Math.min(last.left, line.left);
        last.right = Math.max(last.right, line.right);
      }
    }
  }
  return lines.filter(({ left, right }) => right - left >= NARROWEST);
}

export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
}

/** Whether the page draws something over a line. Out of view that cannot be asked, nor seen. */
export function isCovered({ x, top, bottom, element }: Line, page: Measure): boolean {
  const root = element.getRootNode();
  const tree = root instanceof ShadowRoot ? root : document;
  return [top * 0.75 + bottom * 0.25, top * 0.25 + bottom * 0.75].some((y) => {
    // The usual case, and a much quicker question.
    if (tree.elementFromPoint(x, y) === element) return false;
    const stack = tree.elementsFromPoint(x, y);
    for (const above of stack) {
      if (above === element) return false;
      if (isOurs(above) || above.contains(element)) continue;
      const { style } = page.around(above);
      // What a shadow root draws is reported as its host.
      const isSolid =
        above.shadowRoot || above.matches(PICTURES) || hasBackground(style, COVERING_OPACITY);
      if ((isSolid || style.backdropFilter !== 'none') && isShown(above)) return true;
    }
    // It is not found where a `clip-path` or a modal dialog has taken it out.
    return stack.length > 0 && page.around(element).style.pointerEvents !== 'none';
  });
}
