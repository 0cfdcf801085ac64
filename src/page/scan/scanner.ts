import type { Place } from '../place';
import { elementOf, isBadge, isElement, isText, KEEP_OUT, siblingOf } from './nodes';
import { endOfRun, mayShowTarget, readLink, readText } from './reading';
import type { Slices } from './slices';
import { setSpot, type Spots } from './spots';
import { notableElements, walkTexts } from './walk';

export interface ScannerHost {
  spots: Spots;
  network: string;
  place(): Place;
  /** Something that may show an ID has changed. */
  onChange(): void;
  /** A link leads to this account or transaction. */
  onNotPackage(id: string): void;
}

export interface Scanner {
  /** Reads what has changed since the last scan. False if nothing has. */
  scan(slices: Slices): Promise<boolean>;
  markAll(): void;
  /** Makes changes of our own, which need no scan. */
  quietly(change: () => void): void;
}

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['href', 'contenteditable'],
};
/** Past this many changes it is quicker, and holds less memory, to read the whole page again. */
const MOST_CHANGES = 1000;

export function startScanner(host: ScannerHost, signal: AbortSignal): Scanner {
  const { spots } = host;
  let changed = new Set<Node>([document]);
  let removals = false;
  const observer = new MutationObserver(noteChanges);
  observer.observe(document, WATCHED);
  signal.addEventListener('abort', () => observer.disconnect());

  function markAll(): void {
    changed = new Set([document]);
    removals = true;
  }

  function noteChanges(records: MutationRecord[]): void {
    if (records.length + changed.size > MOST_CHANGES) markAll();
    else records.forEach(noteChange);
    // Before the next paint, no badge may stand beside something that it is not about.
    if (spots.byNode.size > 0) dropChanged(records);
    observer.takeRecords();
    host.onChange();
  }

  function dropChanged(records: MutationRecord[]): void {
    const deadline = performance.now() + 10;
    const suspects = records.length > MOST_CHANGES ? spots.byNode.keys() : touched(records);
    for (const node of suspects) {
      dropIfChanged(node);
      if (performance.now() > deadline) break;
    }
  }

  function noteChange({
    type,
    target,
    addedNodes,
    removedNodes,
    previousSibling,
    nextSibling,
  }: MutationRecord): void {
    const removed = removedNodes.length > 0;
    if (type !== 'childList' || addedNodes.length > 50 || (removed && linkAround(target)))
      changed.add(target);
    else for (const node of addedNodes) changed.add(node);
    if (isText(previousSibling)) changed.add(previousSibling);
    if (isText(nextSibling)) changed.add(nextSibling);
    removals ||= type === 'attributes' || removed;
  }

  function* touched(records: MutationRecord[]): Generator<Node> {
    for (const { target, previousSibling, nextSibling, removedNodes } of records) {
      yield linkAround(target) ?? target;
      if (isText(target)) yield endOfRun(target);
      if (isText(nextSibling)) yield endOfRun(nextSibling);
      for (const nodes of [[previousSibling, nextSibling], removedNodes]) {
        for (const node of nodes) if (node) yield spots.byBadge.get(node)?.node ?? node;
      }
    }
  }

  /** Only takes away. What is new waits for a scan, which also reads the account links near it. */
  function dropIfChanged(node: Node): void {
    const spot = spots.byNode.get(node);
    if (!spot) return;
    const readable = isReadable(node);
    if (readable) read(node);
    if (readable && spots.byNode.get(node) === spot) return;
    setSpot(spots, node, null);
    if (readable && !changed.has(document)) changed.add(node);
  }

  /** True if the node is a link that speaks for everything in it. */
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

  /** Reads the links at or under `root`, then the texts that no link speaks for. */
  async function scanUnder(root: Node, slices: Slices): Promise<void> {
    const speaking = new Set<Node>();
    for (const element of notableElements(root)) {
      const name = element.localName;
      // A copy of a badge, or one that a script from before an update left behind.
      if (isBadge(element)) {
        if (!spots.byBadge.has(element)) element.remove();
      } else if (name === 'a') {
        if (isReadable(element) && read(element)) speaking.add(element);
      } else if (name.includes('-') && element.shadowRoot && isReadable(element)) {
        observer.observe(element.shadowRoot, WATCHED);
        await scanUnder(element.shadowRoot, slices);
      }
      if (slices.spent()) await pause(slices);
    }

    let lastRead: Node | null = null;
    let count = 0;
    function visit(text: Text): boolean {
      const hasSpot = spots.byNode.has(text);
      if (!hasSpot && !mayShowTarget(text.data, host.place()))
        return ++count % 64 > 0 || !slices.spent();
      // A link can have come, or changed, during a pause.
      const link = linkAround(text);
      const isOurs = !(link && speaking.has(link)) && isReadable(text) && !(link && read(link));
      const end = endOfRun(text);
      if (hasSpot && (!isOurs || end !== text)) setSpot(spots, text, null);
      if (isOurs && end !== lastRead) read((lastRead = end));
      return !slices.spent();
    }
    for (let left = [root], next; (next = left.pop());) {
      for (const node of walkTexts(next, visit).reverse()) left.push(node);
      if (slices.spent()) await pause(slices);
    }
  }

  async function scan(slices: Slices): Promise<boolean> {
    const roots = changed;
    const sweep = removals;
    changed = new Set();
    removals = false;
    for (const root of roots) {
      if (root !== document && (!isReadable(root) || hasAncestorIn(root, roots))) continue;
      const start = root === document ? document.body : (linkAround(root) ?? root);
      if (!isText(start)) await scanUnder(start, slices);
      // What a run shows can change with any piece of it, whatever that piece holds.
      else
        for (const node of [siblingOf(start, 'previousSibling'), start, endOfRun(start)])
          if (isText(node)) read(node);
      if (slices.spent()) await pause(slices);
    }
    for (const node of sweep ? spots.byNode.keys() : []) {
      if (!node.isConnected || (spots.byNode.get(node)?.badges.size && !isReadable(node)))
        setSpot(spots, node, null);
      if (slices.spent()) await pause(slices);
    }
    observer.takeRecords();
    return roots.size > 0;
  }

  // The page's own changes reach the observer before any task of ours begins.
  function pause(slices: Slices): Promise<void> {
    observer.takeRecords();
    return slices.rest();
  }

  return {
    scan,
    markAll,
    quietly(change) {
      change();
      observer.takeRecords();
    },
  };
}

function linkAround(node: Node): Element | null {
  return elementOf(node)?.closest('a') ?? null;
}

function isReadable(node: Node): boolean {
  return node.isConnected && !elementOf(node)?.closest(`head,${KEEP_OUT}`);
}

function hasAncestorIn(node: Node, nodes: Set<Node>): boolean {
  for (let parent = node.parentNode; parent; parent = parent.parentNode) {
    if (nodes.has(parent)) return true;
  }
  return false;
}
