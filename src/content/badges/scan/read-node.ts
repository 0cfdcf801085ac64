import { bareName, sameData, type Place } from '../../../protocol/page-location';
import { networkOfUrl, subjectOfUrl } from '../../../sites/explorer-urls';
import { normalizeId } from '../../../sui/ids';
import { isText, siblingOf } from '../dom-nodes';
import { findInSubject, findInText, type Find } from '../find-ids';
import { restOfId } from './split-ids';
import { walkTexts } from './walk-tree';

/** What one link, or one run of text, shows. */
export interface Reading {
  finds: Find[];
  /** The texts that show it, in order. */
  texts: Text[];
  /** Whether the text shows other IDs too, so that each badge must say whose it is. */
  ambiguous: boolean;
  /** The account or transaction that a link leads to. */
  notPackage?: string | undefined;
}

const MAY_BE_ID = /0x|[\da-f]{64}/i;
const DIGITS = '0123456789abcdefABCDEF';
const LONGEST_RUN = 64;
/** A link with more text than this beside an ID is a row or a tile. */
const SPARE_CHARACTERS = 20;

export function mayLeadToTarget(link: Element): boolean {
  return MAY_BE_ID.test(link.getAttribute('href') ?? '');
}

/** Null for a link that is no explorer's: its text is then read like any other. */
export function readLink(link: Element, place: Place, network: string): Reading | null {
  const url = mayLeadToTarget(link) && URL.parse(link.getAttribute('href') ?? '', link.baseURI);
  const subject = url && subjectOfUrl(url);
  if (!subject) return null;
  const text = link.textContent;
  const notPackage =
    subject.kind === 'account' || subject.kind === 'transaction' ? subject.text : undefined;
  if (!notPackage && leavesNetwork(url, place, network))
    return { finds: [], texts: [], ambiguous: false };
  // A page's own tabs all link to its subject.
  const isTab = subject.text === place.subject?.text && !/0x|@/.test(text);
  const linked = isTab || !text.trim() ? [] : findInSubject(subject, url);
  const written = findInText(text).filter(
    ({ target, shown }) =>
      (!notPackage || shown === 'package') && !linked.some((find) => find.target === target),
  );
  const finds = linked.concat(written);
  if (!finds[0]) return { finds, texts: [], ambiguous: false, notPackage };
  return {
    finds,
    texts: textsOfLink(link, text, finds),
    ambiguous: isAmbiguous(text, finds),
    notPackage,
  };
}

function leavesNetwork(url: URL, place: Place, network: string): boolean {
  // Apps that keep the network in the query carry it over when they follow their own links.
  if (
    url.origin === place.url.origin &&
    place.url.search.includes('network=') &&
    !url.search.includes('network=')
  )
    return false;
  const hint = networkOfUrl(url);
  return hint !== null && !sameData(hint, place.where.hint) && !sameData(hint, { name: network });
}

/** All of a link's texts, or where it wraps a row or a tile, those around its one ID. */
function textsOfLink(link: Element, text: string, finds: Find[]): Text[] {
  const texts: Text[] = [];
  walkTexts(link, (node) => texts.push(node) < LONGEST_RUN);
  const parent = finds[1] ? null : texts.find(({ data }) => data.includes('0x'))?.parentElement;
  const isTile = parent && text.length - parent.textContent.length > SPARE_CHARACTERS;
  return isTile ? texts.filter((node) => parent.contains(node)) : texts;
}

/** A quick test of one text node. An ID can go on in the next one. */
export function mayShowTarget(node: Text, { subject }: Place): boolean {
  const text = node.data;
  if (subject?.kind === 'name' || MAY_BE_ID.test(text)) return true;
  return DIGITS.includes(text.slice(-1)) && nextInRun(node) !== null;
}

/** React renders `{id}::{module}` as text nodes side by side. The last one stands for them all. */
export function readText(node: Text, place: Place): Reading | null {
  if (nextInRun(node)) return null;
  let text = node.data;
  const texts = [node];
  let before = siblingOf(node, 'previousSibling');
  for (
    let count = 0;
    isText(before) && !before.data.endsWith('\n') && count < LONGEST_RUN;
    count++
  ) {
    text = before.data + text;
    texts.unshift(before);
    before = siblingOf(before, 'previousSibling');
  }
  const name = place.subject?.kind === 'name' ? place.subject.text : null;
  // In a link or in code, the same name can stand for another version.
  if (name && text.trim() === bareName(name) && !node.parentElement?.closest('a,code,pre')) {
    return { finds: [{ target: name, shown: 'package' }], texts, ambiguous: false };
  }
  if (!MAY_BE_ID.test(text)) return null;
  const { pieces = [], rest = '' } = restOfId(text, node) ?? {};
  texts.push(...pieces);
  text += rest;
  const finds = findInText(text, () => textAfter(pieces.at(-1) ?? node));
  const short = text.length < 64 && normalizeId(text.trim());
  if (short && short === place.subject?.text && !finds[0])
    finds.push({ target: short, shown: 'text' });
  if (!finds[0]) return null;
  return { finds, texts, ambiguous: isAmbiguous(texts.map(({ data }) => data).join(''), finds) };
}

function nextInRun(node: Node): Node | null {
  const next = siblingOf(node, 'nextSibling');
  return isText(next) && !node.nodeValue?.endsWith('\n') ? next : null;
}

export function endOfRun(node: Node): Node {
  for (let count = 0, next; count < LONGEST_RUN && (next = nextInRun(node)); count++) node = next;
  return node;
}

function textAfter(node: Node): string {
  let text = '';
  let next =
    siblingOf(node, 'nextSibling') ??
    (node.parentNode && siblingOf(node.parentNode, 'nextSibling'));
  for (let count = 0; next && count < 3 && text.length < 2; count++, next = next.nextSibling) {
    text += (next.firstChild ?? next).nodeValue ?? ' ';
  }
  return text;
}

function isAmbiguous(text: string, [find, another]: Find[]): boolean {
  if (!find || another) return true;
  const isOther = (start: string): boolean =>
    !find.target.startsWith(start) && normalizeId(start) !== find.target;
  return (
    text
      .toLowerCase()
      .match(/0x[\da-f]+/g)
      ?.some(isOther) ?? false
  );
}
