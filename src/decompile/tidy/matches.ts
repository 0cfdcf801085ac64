import { asAssignment, read, statement, type Block, type Expression } from '../syntax';
import type { Shape, Statement, Variable } from '../syntax';
import type { Shapes } from '../operands';
import { countEntries, isReadOf } from '../walk';

interface Arm {
  block: Block;
  shape: Shape;
}

/**
 * The compiler turns `match (subject)` into a switch on a reference to the subject. Each arm
 * looks at the fields through that reference, for its guards and inner patterns, and then unpacks
 * the subject itself. This makes the pattern from the second unpacking where the first is idle,
 * and else from the first.
 */
export function recoverPatterns(blocks: Block[], shapes: Shapes): void {
  const entries = countEntries(blocks);
  for (const block of blocks) {
    const { exit, successors } = block;
    if (exit?.kind !== 'match') continue;
    const arms = shapes.variants(exit.datatype).flatMap((shape, at) => {
      const arm = successors[at];
      return arm && entries.get(arm) === 1 ? [{ block: arm, shape }] : [];
    });
    recover(block, exit, arms);
  }
}

function recover(block: Block, exit: Statement, arms: Arm[]): void {
  const [switched] = exit.operands;
  if (switched?.kind !== 'read' || switched.variable.borrowed !== 'never') return;
  const view = switched.variable;
  const looking = arms.filter((arm) => unpacking(arm, 0, view));
  const origin = asAssignment(block.statements.at(-1));
  const isIdle =
    view.writes === 1 &&
    view.reads === 1 + looking.length &&
    looking.every((arm) => unpacking(arm, 0, view)?.targets.every((target) => target === null));

  const subject = isIdle && origin?.target === view ? subjectOf(origin.value, looking) : null;
  if (subject) {
    block.statements.pop();
    exit.operands = [subject];
  }
  for (const arm of looking) {
    const { statements } = arm.block;
    if (subject?.kind === 'read' && unpacking(arm, 1, subject.variable)) statements.shift();
    statements[0] = statement({ kind: 'pattern', shape: arm.shape }, [], statements[0]?.targets);
  }
}

/** What was matched, given the reference that was made from it. */
function subjectOf(view: Expression, arms: Arm[]): Expression {
  if (view.kind === 'freeze' && view.operands[0]?.kind === 'read') return view.operands[0];
  if (view.kind !== 'borrow') return view;
  const { variable } = view;
  const isConsumed =
    arms.length > 0 &&
    variable.reads === 1 + arms.length &&
    arms.every((arm) => unpacking(arm, 1, variable));
  return isConsumed ? read(variable) : view;
}

/** The arm's statement at `at`, if it unpacks `source` as the arm's own variant. */
function unpacking({ block, shape }: Arm, at: number, source: Variable): Statement | null {
  const found = block.statements[at];
  const fits =
    found?.kind === 'assign' &&
    found.shape?.datatype === shape.datatype &&
    found.shape.variant === shape.variant &&
    isReadOf(found.operands[0], source);
  return fits ? found : null;
}
