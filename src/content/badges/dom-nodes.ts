export const BADGE_TAG = 'sui-provenance-badge';
export const LAYER_TAG = 'sui-provenance-layer';

/** What people type into, and what is not running text. */
const KEEP_OUT =
  'script,style,noscript,textarea,select,svg,math,[contenteditable]:not([contenteditable=false]),[role=textbox],[role=code]';

export function isText(node: Node | null): node is Text {
  return node?.nodeType === 3;
}

export function isElement(node: Node | null): node is Element {
  return node?.nodeType === 1;
}

/** Whether it is the layer or one of its badges. */
export function isOurs(node: Node | null): boolean {
  return isElement(node) && (node.localName === BADGE_TAG || node.localName === LAYER_TAG);
}

/** The nearest sibling that is not a comment. */
export function siblingOf(node: Node, side: 'previousSibling' | 'nextSibling'): Node | null {
  let sibling = node[side];
  while (sibling?.nodeType === 8) sibling = sibling[side];
  return sibling;
}

export function elementOf(node: Node): Element | null {
  return isElement(node) ? node : node.parentElement;
}

export function linkAround(node: Node): Element | null {
  return elementOf(node)?.closest('a') ?? null;
}

export function isReadable(node: Node): boolean {
  return node.isConnected && !elementOf(node)?.closest(`head,${KEEP_OUT}`);
}
