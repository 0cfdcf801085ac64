import { isReadable, linkAround } from '../dom-nodes';
import { onAbort } from '../until-abort';
import { isOfPage, noteRoots, touched } from './changed-nodes';
import { setSpot } from './id-spots';
import { watchForShadowRoots } from './late-shadow-roots';
import { reader, type ReaderHost } from './read-subtree';
import type { Slices } from './time-slices';

export interface ScannerHost extends ReaderHost {
  /** Something that may show an ID has changed. Urgent if a badge may be wrong until a scan. */
  onChange(isUrgent: boolean): void;
  onShadowRoot(root: ShadowRoot): void;
}

export interface Scanner {
  /** Reads what has changed since the last scan. False if nothing has. */
  scan(slices: Slices): Promise<boolean>;
  markAll(): void;
}

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['href', 'contenteditable'],
};
/** Past this many changes it is quicker, and holds less memory, to read the whole page again. */
const MOST_CHANGES = 1000;
/** So many can all be read again before the next paint. */
const FEW_SPOTS = 64;

export function startScanner(host: ScannerHost, signal: AbortSignal): Scanner {
  const { spots } = host;
  let changed = new Set<Node>([document]);
  let removals = false;
  let isScanning = false;
  const observer = new MutationObserver((all) => {
    const records = all.filter(isOfPage);
    if (records[0]) noteChanges(records);
  });
  onAbort(signal, () => observer.disconnect());
  const noteShadowRoot = watchForShadowRoots((element) => {
    changed.add(element);
    host.onChange(false);
  }, signal);
  const { read, readUnder } = reader(host, (root) => {
    observer.observe(root, WATCHED);
    noteShadowRoot(root);
    host.onShadowRoot(root);
  });

  function markAll(): void {
    changed = new Set([document]);
    removals = true;
  }

  function noteChanges(records: MutationRecord[]): void {
    if (changed.has(document) || records.length + changed.size > MOST_CHANGES) markAll();
    else for (const record of records) removals = noteRoots(record, changed) || removals;
    // Before the next paint, no badge may stand beside something that it is not about.
    const isUrgent = spots.byNode.size > 0 && !dropChanged(records);
    // With no badge to guard and the whole page to read, further changes tell nothing new.
    if (spots.byNode.size === 0 && changed.has(document) && !isScanning) observer.disconnect();
    host.onChange(isUrgent);
  }

  /** False if there were too many to look at. */
  function dropChanged(records: MutationRecord[]): boolean {
    const deadline = performance.now() + 10;
    for (const node of removals ? spots.byNode.keys() : [])
      if (!node.isConnected) setSpot(spots, node, null);
    const checksAll =
      records.length > MOST_CHANGES || (changed.has(document) && spots.byNode.size <= FEW_SPOTS);
    const suspects = checksAll ? spots.byNode.keys() : touched(records);
    for (const node of suspects) {
      dropIfChanged(node);
      if (performance.now() > deadline) return false;
    }
    return true;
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

  async function scan(time: Slices): Promise<boolean> {
    const roots = changed;
    const sweep = removals;
    changed = new Set();
    removals = false;
    isScanning = true;
    if (roots.has(document)) observer.observe(document, WATCHED);
    for (const root of roots) {
      if (root !== document && (!isReadable(root) || hasAncestorIn(root, roots))) continue;
      await readUnder(root === document ? document.body : (linkAround(root) ?? root), time);
      if (time.spent()) await time.rest();
    }
    for (const node of sweep ? spots.byNode.keys() : []) {
      if (!node.isConnected || (spots.byNode.get(node)?.badges.size && !isReadable(node)))
        setSpot(spots, node, null);
      if (time.spent()) await time.rest();
    }
    isScanning = false;
    return roots.size > 0 || sweep;
  }

  return { scan, markAll };
}

function hasAncestorIn(node: Node, nodes: Set<Node>): boolean {
  for (let parent = node.parentNode; parent; parent = parent.parentNode) {
    if (nodes.has(parent)) return true;
  }
  return false;
}
