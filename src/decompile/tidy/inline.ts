import type { Spend } from '../budget';
import { asAssignment, type Expression, type Statement, type Variable } from '../syntax';
import { mentions, sizeOf } from '../walk';

/** In parts. A larger value reads better with a name, unless it is a condition or the result. */
const MAX_SIZE = { operand: 16, whole: 200 };
/** To one statement, so that its depth stays bounded. */
const MAX_ADDED = 400;

/**
 * Puts the values of the last statements of `earlier` in place of their only uses in `user`, and
 * takes those statements out. A value moves only past literals and plain reads, which have no
 * effect and cannot see one, and never into an operand that might not run.
 */
export function inlineInto(user: Statement, earlier: Statement[], spend: Spend): void {
  for (let room = MAX_ADDED; ;) {
    const { target, value } = asAssignment(earlier.at(-1)) ?? {};
    if (!target || !value || target.reads !== 1 || target.writes !== 1) return;
    const size = sizeOf([value]);
    spend(1 + (size >> 2));
    const isWhole = value.kind === 'logical' || ['if', 'return', 'match'].includes(user.kind);
    if (size > MAX_SIZE[isWhole ? 'whole' : 'operand'] || (room -= size) < 0) return;
    if (substitute(user.operands, user.operands.length, target, value, spend) !== 'done') return;
    earlier.pop();
  }
}

function substitute(
  operands: Expression[],
  sureToRun: number,
  target: Variable,
  value: Expression,
  spend: Spend,
): 'done' | 'blocked' | 'passed' {
  for (const [at, operand] of operands.entries()) {
    if (at >= sureToRun) return 'blocked';
    spend(1);
    if ('variable' in operand && operand.variable === target) {
      operands[at] =
        operand.kind === 'read'
          ? value
          : { kind: 'borrow-value', mutable: operand.mutable, operands: [value] };
      return 'done';
    }
    const branches = operand.kind === 'logical' || operand.kind === 'choice';
    const inner = substitute(operand.operands, branches ? 1 : Infinity, target, value, spend);
    if (inner !== 'passed') return inner;
    if (!canRunBefore(operand, value)) return 'blocked';
  }
  return 'passed';
}

function canRunBefore(operand: Expression, value: Expression): boolean {
  switch (operand.kind) {
    case 'literal':
    case 'constant':
    case 'freeze':
      return true;
    case 'read': {
      const { borrowed, type } = operand.variable;
      const isExclusive = type === null || (type.kind === 'reference' && type.mutable);
      return borrowed === 'never' && !(isExclusive && mentions([value], operand.variable));
    }
    default:
      return false;
  }
}
