import { isElement } from '../dom-nodes';
import { lightness } from './colours';

/** In the viewport's coordinates. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** What an element and its ancestors do to the things in it. */
export interface Surroundings {
  style: CSSStyleDeclaration;
  clip: Box;
  /** The same for an absolute descendant, which escapes the ancestors that are not positioned. */
  absoluteClip: Box;
  isFixed: boolean;
  /** In a modal dialog or a popover, which no `z-index` reaches. */
  isInTopLayer: boolean;
  outer: Surroundings | null;
  /** Worked out when first needed. The lines of a page share most of their ancestors. */
  isBoxed?: boolean;
  isListed?: boolean;
}

/** Reads one frame's layout, and remembers what it has read. */
export interface Measure {
  width: number;
  around(element: Element): Surroundings;
  boxOf(element: Element): DOMRect;
}

/** The parent in the tree that is drawn, which goes through slots and shadow roots. */
export function drawnParent(node: Element | Text): Element | null {
  const parent = node.assignedSlot ?? node.parentNode;
  return isElement(parent) ? parent : parent instanceof ShadowRoot ? parent.host : null;
}

export function overlap(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

let range: Range | undefined;

export function textBoxes(text: Text, start = 0, end = text.length): DOMRect[] {
  range ??= new Range();
  range.setStart(text, start);
  range.setEnd(text, end);
  return [...range.getClientRects()];
}

function memoized<Value>(read: (element: Element) => Value): (element: Element) => Value {
  const seen = new Map<Element, Value>();
  return (element) => {
    const value = seen.get(element) ?? read(element);
    seen.set(element, value);
    return value;
  };
}

export function measure(): Measure {
  const { body, documentElement, compatMode } = document;
  const width = (compatMode === 'BackCompat' ? body : documentElement).clientWidth;
  const page = { left: 0, right: width, top: -Infinity, bottom: Infinity };
  const around = memoized(read);
  const boxOf = memoized((element: Element) => element.getBoundingClientRect());

  function read(element: Element): Surroundings {
    const parent = drawnParent(element);
    const outer = parent && around(parent);
    const style = getComputedStyle(element);
    const { position } = style;
    const isFixed = position === 'fixed';
    const isAbsolute = position === 'absolute';
    const isOnTop = (isFixed || isAbsolute) && element.matches(':modal,:popover-open');
    let clip = !outer || isFixed || isOnTop ? page : isAbsolute ? outer.absoluteClip : outer.clip;
    // The overflow of the root and the body is the viewport's.
    const clips = outer && element !== body && style.overflow !== 'visible';
    if (clips && !/^(inline|contents)$/.test(style.display)) clip = overlap(clip, boxOf(element));
    return {
      style,
      clip,
      absoluteClip: outer && position === 'static' ? outer.absoluteClip : clip,
      isFixed: isFixed || Boolean(outer?.isFixed),
      isInTopLayer: isOnTop || Boolean(outer?.isInTopLayer),
      outer,
    };
  }

  return { width, around, boxOf };
}

export function isDark(around: Surroundings): boolean {
  for (let at: Surroundings | null = around; at; at = at.outer) {
    const background = lightness(at.style.backgroundColor);
    if (background !== null) return background < 0.5;
  }
  // With no plain background, the text's colour says what it was chosen against.
  return (lightness(around.style.color) ?? 0) > 0.6;
}
