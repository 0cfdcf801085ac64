import { LIMITS } from '../../base/limits';
import { giveUp, type Spend } from '../budget';
import { statement, type Block, type Expression, type Label, type Statement } from '../syntax';
import { diverges, negated } from '../walk';
import { analyseFlow, type FlowNode } from './flow';
import { findFollowers } from './followers';

/** Where the statements that are being written stand. */
interface Place {
  out: Statement[];
  /** Where control goes from their end. */
  next: FlowNode | null;
  /** The loops around them, innermost first. */
  loops: { header: FlowNode; end: FlowNode | null; label: Label }[];
  depth: number;
}

/** Writes something at a place, and gives the node that is to be written after it, if any. */
type Writer = (place: Place) => FlowNode | null;

/**
 * Nests the blocks as `if`, `match` and loops, after Ramsey's "Beyond Relooper". A jump that is no
 * `break` or `continue` leaves a labelled block, so every flow that Sui accepts has a form.
 */
export function structure(blocks: Block[], spend: Spend): Statement[] {
  const [start] = blocks;
  // Most functions have no branch.
  if (start?.exit && start.successors.length === 0) return [...start.statements, start.exit];

  const nodes = analyseFlow(blocks, spend);
  const { afterLoop, afterBranch } = findFollowers(nodes);
  const labels = new Map<FlowNode, Label>();

  function body(outer: Place, changes: Partial<Place>, first: Writer): Statement[] {
    const { next = outer.next, loops = outer.loops } = changes;
    const place: Place = { out: [], next, loops, depth: outer.depth + 1 };
    if (place.depth > LIMITS.nesting) giveUp('it is nested too deeply');
    for (let node = first(place); node;) {
      node = node.repeats.length > 0 ? writeLoop(node, place) : writeNode(node, place);
    }
    return place.out;
  }

  function writeFollowed(followers: FlowNode[], place: Place, inner: Writer): FlowNode | null {
    const [last, previous] = [followers.at(-1), followers.at(-2)];
    if (!last) return inner(place);
    const label = { isNamed: true, isLeft: false };
    labels.set(last, label);
    spend(followers.length);
    const code = body(place, { next: last }, (within) =>
      previous ? writeFollowed(followers.slice(0, -1), within, inner) : inner(within),
    );
    if (label.isLeft) place.out.push(statement({ kind: 'block', label }, [], [], [code]));
    else for (const each of code) place.out.push(each);
    return last;
  }

  function writeLoop(header: FlowNode, outer: Place): FlowNode | null {
    return writeFollowed(afterLoop.get(header) ?? [], outer, (place) => {
      const label = { isNamed: false, isLeft: false };
      const loops = [{ header, end: place.next, label }, ...place.loops];
      const code = body(place, { next: header, loops }, (within) => writeNode(header, within));
      place.out.push(loopOf(label, code));
      return null;
    });
  }

  function writeNode(node: FlowNode, outer: Place): FlowNode | null {
    const { statements, exit } = node.block;
    for (const each of statements) outer.out.push(each);
    return writeFollowed(afterBranch.get(node) ?? [], outer, (place) => {
      const [first, second] = node.successors;
      if (!exit) return first ? jump(first, place) : null;
      const [condition] = exit.operands;
      if (exit.kind === 'if' && condition && first && second) {
        // The compiler lays out `assert!` and `while` with the way out last.
        const isFlipped = !isWayOut(first, place) && isWayOut(second, place);
        return isFlipped
          ? writeIf(negated(condition), second, first, place)
          : writeIf(condition, first, second, place);
      }
      exit.bodies = node.successors.map((arm) => side(arm, place));
      place.out.push(exit);
      return null;
    });
  }

  function writeIf(test: Expression, yes: FlowNode, no: FlowNode, place: Place): FlowNode | null {
    const then = side(yes, place);
    const isGuard = diverges(then);
    place.out.push(ifOf(test, then, isGuard ? [] : side(no, place)));
    return isGuard ? jump(no, place) : null;
  }

  const side = (node: FlowNode, place: Place): Statement[] =>
    body(place, {}, (within) => jump(node, within));

  function isWayOut(node: FlowNode, { next, loops }: Place): boolean {
    if (node === next) return false;
    if (labels.has(node) || loops.some(({ header }) => header === node)) return true;
    return node.block.exit?.kind === 'abort' && node.block.statements.length === 0;
  }

  function jump(target: FlowNode, { out, next, loops }: Place): FlowNode | null {
    if (target === next) return null;
    const loop = loops.find(({ header, end }) => target === header || target === end);
    const label = loop?.label ?? labels.get(target);
    if (!label) return target;
    const kind = !loop ? 'leave' : target === loop.header ? 'continue' : 'break';
    const isInnermost = loop !== undefined && loop === loops[0];
    label.isNamed ||= !isInnermost;
    label.isLeft ||= kind !== 'continue';
    out.push(statement({ kind, label: isInnermost ? null : label }));
    return null;
  }

  return body({ out: [], next: null, loops: [], depth: 0 }, {}, () => nodes[0] ?? null);
}

function ifOf(test: Expression, then: Statement[], otherwise: Statement[]): Statement {
  return then.length === 0 && otherwise.length > 0
    ? statement({ kind: 'if' }, [negated(test)], [], [otherwise, then])
    : statement({ kind: 'if' }, [test], [], [then, otherwise]);
}

function loopOf(label: Label, code: Statement[]): Statement {
  const [first] = code;
  const [then, otherwise] = first?.kind === 'if' ? first.bodies : [];
  const only = then?.length === 1 && otherwise?.length === 0 ? then[0] : undefined;
  return first && only?.kind === 'break' && only.label === null
    ? statement({ kind: 'loop', label }, first.operands.map(negated), [], [code.slice(1)])
    : statement({ kind: 'loop', label }, [], [], [code]);
}
