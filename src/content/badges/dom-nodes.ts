export const BADGE_TAG = 'sui-provenance-badge';

/** What people type into, and what cannot hold an element. */
const KEEP_OUT =
  'script,style,noscript,textarea,select,svg,math,[contenteditable]:not([contenteditable=false]),[role=textbox],[role=code]';

export function isText(node: Node | null): node is Text {
  return node?.nodeType === 3;
}

export function isElement(node: Node | null): node is Element {
  return node?.nodeType === 1;
}

export function isBadge(node: Node | null): boolean {
  return isElement(node) && node.localName === BADGE_TAG;
}

/** The nearest sibling that is neither a comment nor a badge. */
export function siblingOf(node: Node, side: 'previousSibling' | 'nextSibling'): Node | null {
  let sibling = node[side];
  while (sibling && (sibling.nodeType === 8 || isBadge(sibling))) sibling = sibling[side];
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
