import { giveUp, type Spend } from '../budget';
import type { Block } from '../syntax';

/** Sui's verifier allows 5. */
const MAX_LOOP_DEPTH = 16;

/** A block with its place in the control flow. */
export interface FlowNode {
  block: Block;
  successors: FlowNode[];
  /** Its place in an order in which only the jumps that repeat a loop go backwards. */
  order: number;
  /** Where it is entered from, apart from those jumps. */
  entries: FlowNode[];
  repeats: FlowNode[];
  /** The last node that every way to it passes. */
  dominator: FlowNode | null;
  /** The first nodes of the loops that it is in, outermost first. */
  loops: FlowNode[];
}

/** The nodes in their order, the start first. */
export function analyseFlow(blocks: Block[], spend: Spend): FlowNode[] {
  const nodes = inOrder(blocks);
  for (const node of nodes) {
    for (const next of node.successors) {
      (next.order > node.order ? next.entries : next.repeats).push(node);
    }
  }
  for (const node of nodes) {
    node.dominator = node.entries.reduceRight<FlowNode | null>(
      (found, entry) => commonDominator(found ?? entry, entry, spend),
      null,
    );
    if (node.repeats.length > 0) markLoop(node, spend);
  }
  return nodes;
}

/** Reverse postorder, as near to the order of the code as it can be. */
function inOrder(blocks: Block[]): FlowNode[] {
  const nodes = new Map<Block, FlowNode>();
  for (const block of blocks) {
    nodes.set(block, {
      block,
      successors: [],
      order: 0,
      entries: [],
      repeats: [],
      dominator: null,
      loops: [],
    });
  }
  for (const node of nodes.values()) {
    node.successors = node.block.successors.map(
      (next) => nodes.get(next) ?? giveUp('a jump leads nowhere'),
    );
  }

  const finished: FlowNode[] = [];
  const seen = new Set<FlowNode>();
  const path: { node: FlowNode; left: FlowNode[] }[] = [];
  const enter = (node?: FlowNode): void => {
    if (!node || seen.has(node)) return;
    seen.add(node);
    path.push({ node, left: node.successors.toSorted((a, b) => a.block.offset - b.block.offset) });
  };
  enter(nodes.values().next().value);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    if (top.left.length > 0) {
      enter(top.left.pop());
    } else {
      finished.push(top.node);
      path.pop();
    }
  }
  finished.reverse().forEach((node, order) => (node.order = order));
  return finished;
}

function commonDominator(first: FlowNode, second: FlowNode, spend: Spend): FlowNode {
  let [a, b] = [first, second];
  while (a !== b) {
    spend(1);
    if (a.order > b.order) a = a.dominator ?? b;
    else b = b.dominator ?? a;
  }
  return a;
}

function markLoop(header: FlowNode, spend: Spend): void {
  const members = new Set([header, ...header.repeats]);
  for (const node of members) {
    if (node.order < header.order) giveUp('a loop can be entered in two places');
    if (node.loops.push(header) > MAX_LOOP_DEPTH) giveUp('its loops are nested too deeply');
    if (node === header) continue;
    spend(node.entries.length + node.repeats.length);
    for (const from of [...node.entries, ...node.repeats]) members.add(from);
  }
}
