import { statement, type Statement, type Variable } from '../syntax';
import { diverges, isReadOf } from '../walk';

/** Gives `if` and `match` their values back, and the function its last expression. */
export function recoverResults(body: Statement[]): void {
  body.forEach(liftAssignment);
  dropReturn(body);
}

function dropReturn(body: Statement[]): void {
  const last = body.at(-1);
  if (last?.kind === 'match' && diverges(body)) {
    last.bodies.forEach(dropReturn);
    last.isResult = true;
  } else if (last?.kind === 'return') {
    body.pop();
    if (last.operands.length === 0) return;
    body.push(statement({ kind: 'assign', shape: null }, last.operands));
    makeResult(body);
  }
}

/** `if (c) { …; x = a } else { …; x = b }` becomes `x = if (c) { …; a } else { …; b }`. */
function liftAssignment(branching: Statement): void {
  for (const body of branching.bodies) body.forEach(liftAssignment);
  if (branching.kind !== 'if' && branching.kind !== 'match') return;
  const ending = branching.bodies.filter((body) => !diverges(body));
  const target = soleTarget(ending[0]?.at(-1));
  // A variable that is also set elsewhere was assigned to in the source too.
  if (target?.writes !== ending.length) return;
  if (ending.some((body) => soleTarget(body.at(-1)) !== target)) return;
  ending.forEach(makeResult);
  target.writes = 1;
  branching.targets = [target];
}

function soleTarget(last?: Statement): Variable | null {
  if (last?.targets.length !== 1 || ('shape' in last && last.shape)) return null;
  return last.targets[0] ?? null;
}

/** Makes the last statement's value the body's. `let x = e; x` becomes `e`. */
function makeResult(body: Statement[]): void {
  const [last, named] = [body.at(-1), soleTarget(body.at(-2))];
  const isCopy = last?.kind === 'assign' && last.operands.length === 1;
  if (isCopy && named?.reads === 1 && named.writes === 1 && isReadOf(last.operands[0], named)) {
    body.pop();
  }
  Object.assign(body.at(-1) ?? {}, { targets: [], isResult: true });
}
