import type { Place } from '../place';
import { elementOf, isBadge, isElement, isText, KEEP_OUT, siblingOf } from './nodes';
import { endOfRun, readLink, readText } from './reading';
import type { Slices } from './slices';
import { setSpot, type Spots } from './spots';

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
const MAY_KEEP_OUT = /^(script|style|noscript|textarea|select|svg|math)$/;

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
    const deadline = performance.now() + 10;
    const suspects = records.length > MOST_CHANGES ? spots.byNode.keys() : touched(records);
    for (const node of suspects) {
      dropIfChanged(node);
      if (performance.now() > deadline) break;
    }
    observer.takeRecords();
    host.onChange();
  }

  function noteChange({
    type,
    target,
    addedNodes,
    removedNodes,
    previousSibling,
    nextSibling,
  }: MutationRecord): void {
    if (type !== 'childList' || addedNodes.length > 50 || elementOf(target)?.closest('a'))
      changed.add(target);
    else for (const node of addedNodes) changed.add(node);
    if (isText(previousSibling)) changed.add(previousSibling);
    if (isText(nextSibling)) changed.add(nextSibling);
    removals ||= type === 'attributes' || removedNodes.length > 0;
  }

  function* touched(records: MutationRecord[]): Generator<Node> {
    if (spots.byNode.size === 0) return;
    for (const { target, previousSibling, nextSibling, removedNodes } of records) {
      yield elementOf(target)?.closest('a') ?? target;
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

  /** Reads one node, and puts what is in it on the stack. */
  function visit(node: Node, stack: Node[], inLink: Set<Node>): void {
    if (isText(node)) return void (inLink.has(node) ? setSpot(spots, node, null) : read(node));
    let covered = inLink.has(node);
    if (isElement(node)) {
      // A copy of a badge, or one that a script from before an update left behind.
      if (isBadge(node)) return void (spots.byBadge.has(node) || node.remove());
      const name = node.localName;
      if (
        (MAY_KEEP_OUT.test(name) ||
          node.hasAttribute('role') ||
          node.hasAttribute('contenteditable')) &&
        node.matches(KEEP_OUT)
      )
        return;
      if (name === 'a') covered = read(node);
      if (name.includes('-') && node.shadowRoot) {
        observer.observe(node.shadowRoot, WATCHED);
        stack.push(node.shadowRoot);
      }
    }
    for (let child = node.lastChild; child; child = child.previousSibling) {
      stack.push(child);
      if (covered) inLink.add(child);
    }
  }

  async function scan(slices: Slices): Promise<boolean> {
    const roots = changed;
    const sweep = removals;
    changed = new Set();
    removals = false;
    for (const root of roots) {
      if (root !== document && (!isReadable(root) || hasAncestorIn(root, roots))) continue;
      const start = root === document ? document.body : (elementOf(root)?.closest('a') ?? root);
      const stack: Node[] = isText(start)
        ? [start, endOfRun(start), siblingOf(start, 'previousSibling')].filter(isText)
        : [start];
      const inLink = new Set<Node>();
      for (let node; (node = stack.pop());) {
        visit(node, stack, inLink);
        if (slices.spent()) await pause(slices);
      }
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

function isReadable(node: Node): boolean {
  return node.isConnected && !elementOf(node)?.closest(`head,${KEEP_OUT}`);
}

function hasAncestorIn(node: Node, nodes: Set<Node>): boolean {
  for (let parent = node.parentNode; parent; parent = parent.parentNode) {
    if (nodes.has(parent)) return true;
  }
  return false;
}
