import { isElement, isText } from '../dom-nodes';

// The browser sets up an interface for each kind of element that a script touches, which on most
// pages costs more than reading them. So it leaves out the commonest that can have no shadow root.
const LINKS_AND_HOSTS =
  ':not(td,tr,li,ul,ol,th,tbody,thead,table,b,i,em,strong,small,br,hr,pre,code,img,button,input,label,form,script,style,svg,svg *)';

/** Every link, and every element that can have a shadow root, at or under `root`. */
export function linksAndHosts(root: Node): Element[] {
  const isParent = isElement(root) || root instanceof ShadowRoot;
  const under = isParent ? [...root.querySelectorAll(LINKS_AND_HOSTS)] : [];
  return isElement(root) ? [root, ...under] : under;
}

/**
 * Visits the texts at or under `root` until `visit` returns false. Returns the subtrees that it has
 * not reached, since a walker loses its way if the page moves the node that it stands on.
 */
export function walkTexts(root: Node, visit: (text: Text) => boolean): Node[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = isText(root) ? root : walker.nextNode(); isText(node); node = walker.nextNode()) {
    if (!visit(node)) return following(node, root);
  }
  return [];
}

function following(start: Node, root: Node): Node[] {
  const rest: Node[] = [];
  for (let node: Node | null = start; node && node !== root; node = node.parentNode) {
    for (let next = node.nextSibling; next; next = next.nextSibling) rest.push(next);
  }
  return rest;
}
