import { isOurs, isText, linkAround } from '../dom-nodes';
import { endOfRun } from './read-node';
import { startOfSplitId } from './split-ids';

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
  const start = startOfSplitId(record);
  if (start) roots.add(start);
  return type === 'attributes' || removed;
}

/** The nodes whose spots, if they have any, these changes may have made wrong. */
export function* touched(records: MutationRecord[]): Generator<Node> {
  for (const record of records) {
    const { target, previousSibling, nextSibling } = record;
    yield linkAround(target) ?? target;
    if (isText(target)) yield endOfRun(target);
    if (isText(nextSibling)) yield endOfRun(nextSibling);
    for (const node of [previousSibling, nextSibling, startOfSplitId(record)]) if (node) yield node;
  }
}

export function isOfPage({ target, addedNodes }: MutationRecord): boolean {
  return !isOurs(target) && !(addedNodes.length === 1 && isOurs(addedNodes[0] ?? null));
}
