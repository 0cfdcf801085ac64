import { isBadge, isReadable, isText, linkAround } from './nodes';
import { reader, type ReaderHost } from './reader';
import { endOfRun } from './reading';
import type { Slices } from './slices';
import { setSpot } from './spots';

export interface ScannerHost extends ReaderHost {
  /** Something that may show an ID has changed. */
  onChange(): void;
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
/** Looking into the record of a change costs as much as passing over this many texts. */
const TEXTS_IN_CHANGE = 50;
/** Or as reading this many spots again. */
const SPOTS_IN_CHANGE = 8;
/** So many can all be read again before the next paint. */
const FEW_SPOTS = 64;

export function startScanner(host: ScannerHost, signal: AbortSignal): Scanner {
  const { spots } = host;
  let changed = new Set<Node>([document]);
  let removals = false;
  let mostChanges = 0;
  let isScanning = false;
  const observer = new MutationObserver(noteChanges);
  signal.addEventListener('abort', () => observer.disconnect());
  const { read, readUnder } = reader(host, (root) => observer.observe(root, WATCHED));

  function markAll(): void {
    changed = new Set([document]);
    removals = true;
  }

  function noteChanges(records: MutationRecord[]): void {
    if (changed.has(document) || records.length + changed.size > mostChanges) markAll();
    else records.forEach(noteChange);
    // Before the next paint, no badge may stand beside something that it is not about.
    if (spots.byNode.size > 0) dropChanged(records);
    // With no badge to guard and the whole page to read, further changes tell nothing new.
    if (spots.byNode.size === 0 && changed.has(document) && !isScanning) observer.disconnect();
    else skipOwnChanges();
    host.onChange();
  }

  /** The page's own observers can act between two steps of ours, and their changes still count. */
  function skipOwnChanges(): void {
    const others = observer.takeRecords().filter((record) => !isOfBadge(record));
    if (others[0]) queueMicrotask(() => signal.aborted || noteChanges(others));
  }

  function dropChanged(records: MutationRecord[]): void {
    const deadline = performance.now() + 10;
    const checksAll =
      records.length > MOST_CHANGES ||
      spots.byNode.size <= Math.min(FEW_SPOTS, records.length * SPOTS_IN_CHANGE);
    const suspects = checksAll ? spots.byNode.keys() : touched(records);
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

  async function scan(slices: Slices): Promise<boolean> {
    const roots = changed;
    const sweep = removals;
    changed = new Set();
    removals = false;
    isScanning = true;
    if (roots.has(document)) observer.observe(document, WATCHED);
    const time = { ...slices, rest: () => (skipOwnChanges(), slices.rest()) };
    for (const root of roots) {
      if (root !== document && (!isReadable(root) || hasAncestorIn(root, roots))) continue;
      const top = root === document ? document.body : (linkAround(root) ?? root);
      const texts = await readUnder(top, time);
      mostChanges = Math.min(
        MOST_CHANGES,
        texts / TEXTS_IN_CHANGE + (root === document ? 0 : mostChanges),
      );
      if (time.spent()) await time.rest();
    }
    for (const node of sweep ? spots.byNode.keys() : []) {
      if (!node.isConnected || (spots.byNode.get(node)?.badges.size && !isReadable(node)))
        setSpot(spots, node, null);
      if (time.spent()) await time.rest();
    }
    isScanning = false;
    skipOwnChanges();
    return roots.size > 0;
  }

  return {
    scan,
    markAll,
    quietly(change) {
      if (signal.aborted) return;
      // The page cannot run in between, so what the observer has afterwards is ours alone.
      skipOwnChanges();
      change();
      observer.takeRecords();
    },
  };
}

function isOfBadge({ addedNodes, removedNodes }: MutationRecord): boolean {
  return (
    addedNodes.length + removedNodes.length === 1 &&
    isBadge(addedNodes[0] ?? removedNodes[0] ?? null)
  );
}

function hasAncestorIn(node: Node, nodes: Set<Node>): boolean {
  for (let parent = node.parentNode; parent; parent = parent.parentNode) {
    if (nodes.has(parent)) return true;
  }
  return false;
}
