import { isElement, isText } from '../dom-nodes';

const SHORT_LINK = 20;
/** What most elements have. */
const TRANSPARENT = 'rgba(0, 0, 0, 0)';

/** Where there is a typed style map, it is much cheaper on first use than `getComputedStyle`. */
function styleOf(element: Element, property: string): string {
  const typed = element.computedStyleMap?.().get(property);
  return typed ? String(typed) : getComputedStyle(element).getPropertyValue(property);
}

/** Whether an element stands on a dark background. `seen` remembers ancestors between calls. */
export function isOnDark(element: Element | null, seen: Map<Element, boolean>): boolean {
  if (!element) {
    // Nothing paints a plain colour, so the text's own says what it was chosen against.
    return (lightness(styleOf(document.body, 'color')) ?? 0) > 0.6;
  }
  let dark = seen.get(element);
  if (dark === undefined) {
    const own = lightness(styleOf(element, 'background-color'));
    const parent = element.parentNode;
    const outer = isElement(parent) ? parent : parent instanceof ShadowRoot ? parent.host : null;
    dark = own === null ? isOnDark(outer, seen) : own < 0.5;
    seen.set(element, dark);
  }
  return dark;
}

/** From 0 to 1, for a colour as browsers compute it. Null for one that is mostly transparent. */
export function lightness(colour: string): number | null {
  if (colour === TRANSPARENT) return null;
  const [first, green = 0, blue = 0, alpha = 1] =
    colour
      .replace('p3', '')
      .match(/[\d.]+/g)
      ?.map(Number) ?? [];
  if (first === undefined || alpha < 0.5) return null;
  if (/^(ok)?l/.test(colour)) return colour.startsWith('ok') ? first : first / 100;
  return (0.3 * first + 0.59 * green + 0.11 * blue) / (colour.startsWith('rgb') ? 255 : 1);
}

/** The node that a badge should follow, given how the page lays out the one that shows its ID. */
export function placeAfter(node: Node): Node {
  return (node instanceof HTMLAnchorElement && lastTextOf(node)) || outsideEllipsis(node);
}

/** Beside a long link in a flex row or a grid, a badge would squeeze it. Inside, it wraps. */
function lastTextOf(link: Element): Node | null {
  if (link.textContent.length <= SHORT_LINK) return null;
  if (!/flex|grid/.test(styleOf(link.parentElement ?? link, 'display'))) return null;
  let node: Node | null = link;
  for (; isElement(node); node = node.lastChild) {
    if (styleOf(node, 'overflow-x') !== 'visible') return null;
  }
  return isText(node) ? node : null;
}

/** Text that the page cuts with an ellipsis would take its badge with it. */
function outsideEllipsis(after: Node): Node {
  let node = after;
  for (let depth = 0; depth < 2; depth++) {
    const parent = node.parentElement;
    if (!parent || parent.childElementCount > 1 || parent.matches('td,th,li,dt,dd,body')) break;
    if (styleOf(parent, 'text-overflow') === 'ellipsis') return parent;
    node = parent;
  }
  return after;
}

/** Sites switch themes by an attribute at the top of the page, or follow the system's. */
export function onThemeChange(listener: () => void, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout>;
  function changed(): void {
    listener();
    // Many fade from one theme to the other.
    clearTimeout(timer);
    timer = setTimeout(listener, 600);
  }
  const observer = new MutationObserver(changed);
  for (const top of [document.documentElement, document.body])
    observer.observe(top, { attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
  matchMedia('(prefers-color-scheme:dark)').addEventListener('change', changed, { signal });
}
