import type { FlowNode } from './flow';

/** The nodes that are written after a statement and not inside it, each list in flow order. */
export interface Followers {
  /** By the first node of the loop. */
  afterLoop: Map<FlowNode, FlowNode[]>;
  /** By the node whose `if` or `match` they follow. */
  afterBranch: Map<FlowNode, FlowNode[]>;
}

/**
 * A node with several entries follows the statement in which the ways to it part, or the loops
 * that those ways leave. Any other is written where it is jumped to, unless it is a loop's end.
 */
export function findFollowers(nodes: FlowNode[]): Followers {
  const ends = loopEnds(nodes);
  const followers: Followers = { afterLoop: new Map(), afterBranch: new Map() };
  for (const node of nodes) {
    const { dominator, entries } = node;
    if (!dominator) continue;
    const left = dominator.loops.filter((header) => !isIn(node, header));
    const loop = left.find((header) => entries.length > 1 || ends.get(header) === node);
    if (!loop && entries.length === 1) continue;
    const [lists, owner] = loop ? [followers.afterLoop, loop] : [followers.afterBranch, dominator];
    const list = lists.get(owner) ?? [];
    list.push(node);
    lists.set(owner, list);
  }
  return followers;
}

/** A loop's own place among its `loops` is the last, and is the same for all of its nodes. */
function isIn(node: FlowNode, header: FlowNode): boolean {
  return node.loops[header.loops.length - 1] === header;
}

/** Where each loop ends: at the exit of its first test, or else at its last exit in the code. */
function loopEnds(nodes: FlowNode[]): Map<FlowNode, FlowNode> {
  const [tested, last] = [new Map<FlowNode, FlowNode>(), new Map<FlowNode, FlowNode>()];
  for (const node of nodes) {
    for (const next of node.successors) {
      for (const header of node.loops) {
        if (isIn(next, header)) continue;
        const { offset } = next.block;
        // An `assert!` aborts from the middle of the body.
        const isPastBody = offset > (header.repeats.at(-1)?.block.offset ?? 0);
        if (isPastBody && offset > (last.get(header)?.block.offset ?? 0)) last.set(header, next);
        const isTest = node === header && node.block.exit?.kind === 'if';
        if (isTest && (isPastBody || next.repeats.length > 0)) tested.set(header, next);
      }
    }
  }
  return new Map([...last, ...tested]);
}
