import type { Place } from '../../../protocol/page-location';
import { isElement, isReadable, isText, linkAround, siblingOf } from '../dom-nodes';
import { setSpot, type Spots } from './id-spots';
import { endOfRun, mayLeadToTarget, mayShowTarget, readLink, readText } from './read-node';
import type { Slices } from './time-slices';
import { linksAndHosts, walkTexts } from './walk-tree';

export interface ReaderHost {
  spots: Spots;
  network: string;
  place(): Place;
  /** A link leads to this account or transaction. */
  onNotPackage(id: string): void;
}

/** Reads parts of the page into spots. */
export interface Reader {
  /** True if the node is a link that speaks for everything in it. */
  read(node: Node): boolean;
  readUnder(root: Node, slices: Slices): Promise<void>;
}

/** The clock costs more than passing over a text, so it is read once for this many. */
const TEXTS_UNTIMED = 64;

export function reader(host: ReaderHost, onShadowRoot: (root: ShadowRoot) => void): Reader {
  const { spots } = host;

  function read(node: Node): boolean {
    const reading = isText(node)
      ? readText(node, host.place())
      : isElement(node)
        ? readLink(node, host.place(), host.network)
        : null;
    if (reading?.notPackage) host.onNotPackage(reading.notPackage);
    setSpot(spots, node, reading);
    return reading !== null;
  }

  async function readUnder(root: Node, slices: Slices): Promise<void> {
    if (isText(root)) {
      // What a run shows can change with any piece of it, whatever that piece holds.
      [siblingOf(root, 'previousSibling'), root, endOfRun(root)].filter(isText).forEach(read);
      return;
    }
    const speaking = new Set<Node>();
    for (const element of linksAndHosts(root)) {
      const shadow = element.shadowRoot;
      if (element.localName === 'a') {
        const mayShow = spots.byNode.has(element) || mayLeadToTarget(element);
        if (mayShow && isReadable(element) && read(element)) speaking.add(element);
      } else if (shadow && isReadable(element)) {
        onShadowRoot(shadow);
        await readUnder(shadow, slices);
      }
      if (slices.spent()) await slices.rest();
    }

    let lastRead: Node | null = null;
    let passed = 0;
    function visit(text: Text): boolean {
      const hasSpot = spots.byNode.has(text);
      if (!hasSpot && !mayShowTarget(text, host.place()))
        return ++passed % TEXTS_UNTIMED > 0 || !slices.spent();
      // A link can have come, or changed, during a rest.
      const link = linkAround(text);
      const isOwn = !(link && speaking.has(link)) && isReadable(text) && !(link && read(link));
      const end = endOfRun(text);
      if (hasSpot && (!isOwn || end !== text)) setSpot(spots, text, null);
      if (isOwn && end !== lastRead) read((lastRead = end));
      return !slices.spent();
    }
    for (let left = [root], next; (next = left.pop());) {
      for (const node of walkTexts(next, visit).reverse()) left.push(node);
      if (slices.spent()) await slices.rest();
    }
  }

  return { read, readUnder };
}
