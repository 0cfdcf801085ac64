import { isElement, isText } from '../dom-nodes';

// The browser sets up an interface for each kind of element that a script touches, which on most
// pages costs more than reading them. So it picks out the few that matter, and skips the rest.

/** No selector matches custom elements, so this leaves out the others, the commonest first. */
const NOTABLE =
  'a,:not(div,span,td,tr,p,li,ul,ol,th,tbody,thead,table,b,i,em,strong,small,br,hr,h1,h2,h3,h4,' +
  'pre,code,img,button,input,label,form,nav,header,footer,main,section,script,style,svg,svg *)';

/** Every link, badge and custom element at or under `root`, among a few others. */
export function* notableElements(root: Node): Generator<Element> {
  if (isElement(root)) yield root;
  if (isElement(root) || root instanceof ShadowRoot) yield* root.querySelectorAll(NOTABLE);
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
