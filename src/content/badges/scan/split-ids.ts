import { isElement, isText } from '../dom-nodes';

// Sites cut an ID with `<wbr>`, mark a search hit in it, or keep its end in a span of its own.

const INLINE = /^(span|mark|wbr|b|i|em|strong|font|code|small|u|s|bdi)$/;
const DIGITS = 64;

const isInline = (node: Node | null): node is Element =>
  isElement(node) && INLINE.test(node.localName);

/** The nearest text from `next` on, then past the ends of `parent`, through inline elements only. */
function inlineText(parent: Node | null, next: Node | null, isForward: boolean): Text | null {
  const side = isForward ? 'nextSibling' : 'previousSibling';
  for (let steps = 0; steps < 16; steps++) {
    if (isText(next) && next.data) return next;
    if (isInline(next)) [parent, next] = [next, isForward ? next.firstChild : next.lastChild];
    else if (isElement(next)) break;
    else if (next) next = next[side];
    else if (isInline(parent)) [parent, next] = [parent.parentNode, parent[side]];
    else break;
  }
  return null;
}

/**
 * The texts after `last` that finish an ID which `text` begins, and their part of it. Null unless
 * that makes exactly a full ID, since elements side by side are more often separate words.
 */
export function restOfId(text: string, last: Text): { pieces: Text[]; rest: string } | null {
  const begun = /\b0x([\da-f]{0,63})$/i.exec(text.slice(-DIGITS - 3))?.[1];
  if (begun === undefined) return null;
  const pieces: Text[] = [];
  let rest = '';
  for (let at: Text | null = last; (at = inlineText(at.parentNode, at.nextSibling, true));) {
    const [, digits = '', after = ''] = /^([\da-f]*)(::|.?)/is.exec(at.data) ?? [];
    pieces.push(at);
    rest += digits;
    // A call target that has all its digits in one text is found there.
    if (digits.length === DIGITS && after === '::') break;
    if (begun.length + rest.length === DIGITS) return { pieces, rest: rest + after };
    if (after || begun.length + rest.length > DIGITS) break;
  }
  return null;
}

/** The text that may begin an ID of which this change has touched a later piece. */
export function startOfSplitId({ target, previousSibling }: MutationRecord): Text | null {
  let text = isText(target)
    ? inlineText(target.parentNode, target.previousSibling, false)
    : inlineText(target, previousSibling, false);
  for (let count = 0; text && count < DIGITS; count++) {
    if (!/^[\da-f]+$/i.test(text.data)) return /0x/i.test(text.data) ? text : null;
    text = inlineText(text.parentNode, text.previousSibling, false);
  }
  return null;
}
