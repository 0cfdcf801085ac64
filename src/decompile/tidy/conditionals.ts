import type { Spend } from '../budget';
import { asAssignment, assignment, type Block, type Expression, type Statement } from '../syntax';
import { countEntries, sizeOf } from '../walk';
import { inlineInto } from './inline';

/** In parts. A larger choice stays an `if` statement. */
const MAX_SIZE = { choice: 24, logical: 200 };

/**
 * Inlines values, and turns each branch whose two sides only assign one variable into `&&`, `||`
 * or an `if` expression. Each can enable the other, so inner branches, which come later, go first.
 */
export function foldExpressions(blocks: Block[], spend: Spend): void {
  const entries = countEntries(blocks);
  const isPrivate = (block: Block): boolean => entries.get(block) === 1;

  function foldBranch(block: Block): void {
    const [yes, no] = block.successors;
    const condition = block.exit?.kind === 'if' ? block.exit.operands[0] : undefined;
    if (!condition || !yes || !no) return;
    const [first, second] = [yes, no].map((side) =>
      isPrivate(side) && !side.exit && side.statements.length === 1
        ? asAssignment(side.statements[0])
        : null,
    );
    const [join] = yes.successors;
    if (!first || first.target !== second?.target || !join || join !== no.successors[0]) return;
    const value = choose(condition, first.value, second.value);
    const size = sizeOf([value]);
    spend(size >> 2);
    if (size > MAX_SIZE[value.kind === 'choice' ? 'choice' : 'logical']) return;

    first.target.writes--;
    entries.set(join, (entries.get(join) ?? 0) - 1);
    block.statements.push(assignment(first.target, value));
    Object.assign(block, { exit: null, successors: [join] });
  }

  /** Takes in the blocks that only this one leads to. */
  function absorb(block: Block): void {
    for (let [next] = block.successors; !block.exit; [next] = block.successors) {
      if (!next || next === block || !isPrivate(next)) return;
      spend(next.statements.length >> 4);
      block.statements = block.statements.concat(next.statements);
      Object.assign(block, { exit: next.exit, successors: next.successors });
      Object.assign(next, { statements: [], exit: null, successors: [] });
    }
  }

  function inline(block: Block): void {
    const kept: Statement[] = [];
    for (const each of block.statements) {
      inlineInto(each, kept, spend);
      kept.push(each);
    }
    if (block.exit) inlineInto(block.exit, kept, spend);
    block.statements = kept;
  }

  for (const block of blocks.toReversed()) {
    foldBranch(block);
    // Only a block that one jump leads to can be a side of a branch, and so needs to be ready.
    if (block.statements.length <= MAX_SIZE.logical) {
      absorb(block);
      if (block.statements.length <= MAX_SIZE.choice) inline(block);
    }
  }
  blocks.forEach(inline);
}

function choose(condition: Expression, yes: Expression, no: Expression): Expression {
  const is = (side: Expression, value: boolean): boolean =>
    side.kind === 'literal' && side.value === value;
  if (is(no, false)) return { kind: 'logical', sign: '&&', operands: [condition, yes] };
  if (is(yes, true)) return { kind: 'logical', sign: '||', operands: [condition, no] };
  return { kind: 'choice', operands: [condition, yes, no] };
}
