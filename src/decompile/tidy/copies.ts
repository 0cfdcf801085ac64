import type { Spend } from '../budget';
import { asAssignment, type Block, type Statement, type Variable } from '../syntax';
import { mentions, sizeOf } from '../walk';

/** How many statements back a value's origin is looked for. */
const LOOKBACK = 16;

/** Drops `_ = x`, which is how the compiler lets go of a reference or of an unwanted result. */
export function dropReleases(block: Block): void {
  block.statements = block.statements.filter((each) => {
    if (each.kind !== 'assign' || each.shape || each.targets[0] !== null) return true;
    const [value] = each.operands;
    return value?.kind !== 'read' || value.variable.borrowed !== 'never';
  });
}

/** Writes `_` for a target that is never read, if its value is known to be droppable. */
export function ignoreUnread({ statements }: Block): void {
  const isIdle = ({ reads, role, type }: Variable): boolean =>
    reads === 0 && (role === 'temporary' || type?.kind === 'reference');
  for (const each of statements) {
    each.targets = each.targets.map((target) => (target && isIdle(target) ? null : target));
  }
}

/** `(a, t) = f(); x = t` becomes `(a, x) = f()`, where nothing in between could tell. */
export function foldCopies(block: Block, spend: Spend): void {
  const kept: Statement[] = [];
  for (const each of block.statements) if (!retarget(each, kept, spend)) kept.push(each);
  block.statements = kept;
}

function retarget(copy: Statement, earlier: Statement[], spend: Spend): boolean {
  const { target, value } = asAssignment(copy) ?? {};
  if (!target || value?.kind !== 'read') return false;
  const source = value.variable;
  if (source.reads !== 1 || source.writes !== 1) return false;

  // A reference can see a borrowed variable change without naming it.
  const reach = target.borrowed === 'never' ? LOOKBACK : 1;
  for (const { targets, operands } of earlier.slice(-reach).reverse()) {
    spend(1 + (targets.length >> 4));
    if (targets.includes(target)) return false;
    const at = targets.indexOf(source);
    if (at >= 0) {
      targets[at] = target;
      return true;
    }
    spend(sizeOf(operands));
    if (mentions(operands, target)) return false;
  }
  return false;
}
