import { isBadge, isText, linkAround } from '../dom-nodes';
import { endOfRun } from './read-node';
import type { Spots } from './id-spots';

/** With more new children than this, it is quicker to read their parent. */
const MOST_ADDED = 50;

/** Adds the nodes under which a change calls for a new reading. True if a spot may have gone. */
export function noteRoots(record: MutationRecord, roots: Set<Node>): boolean {
  const { type, target, addedNodes, previousSibling, nextSibling } = record;
  const removed = record.removedNodes.length > 0;
  if (type !== 'childList' || addedNodes.length > MOST_ADDED || (removed && linkAround(target)))
    roots.add(target);
  else for (const node of addedNodes) roots.add(node);
  if (isText(previousSibling)) roots.add(previousSibling);
  if (isText(nextSibling)) roots.add(nextSibling);
  return type === 'attributes' || removed;
}

/** The nodes whose spots, if they have any, these changes may have made wrong. */
export function* touched(records: MutationRecord[], spots: Spots): Generator<Node> {
  for (const { target, previousSibling, nextSibling, removedNodes } of records) {
    yield linkAround(target) ?? target;
    if (isText(target)) yield endOfRun(target);
    if (isText(nextSibling)) yield endOfRun(nextSibling);
    for (const nodes of [[previousSibling, nextSibling], removedNodes]) {
      for (const node of nodes) if (node) yield spots.byBadge.get(node)?.node ?? node;
    }
  }
}

export function isOfBadge({ addedNodes, removedNodes }: MutationRecord): boolean {
  return (
    addedNodes.length + removedNodes.length === 1 &&
    isBadge(addedNodes[0] ?? removedNodes[0] ?? null)
  );
}
