import type { Spend } from '../budget';
import { assignment, read, statement, variable, type Statement, type Variable } from '../syntax';
import { eachPart } from '../walk';

interface Position {
  body: Statement[];
  statement: Statement;
  outer: Position | null;
  depth: number;
}

/** Declares each local in the innermost body that holds all its uses, where it is first set. */
export function declareLocals(root: Statement[], spend: Spend): void {
  const homes = new Map<Variable, Position>();
  /** The statement whose target is the first that is seen of a variable. */
  const openers = new Map<Variable, Statement>();
  const bodies: Statement[][] = [];

  function mention(local: Variable, position: Position): void {
    if (local.role === 'parameter') return;
    let [home, here] = [homes.get(local) ?? position, position];
    while (home.body !== here.body) {
      spend(1);
      if (home.depth >= here.depth) home = home.outer ?? here;
      else here = here.outer ?? home;
    }
    homes.set(local, home);
  }

  function visit(body: Statement[], outer: Position | null): void {
    bodies.push(body);
    for (const each of body) {
      const position = { body, statement: each, outer, depth: (outer?.depth ?? 0) + 1 };
      eachPart(each.operands, (part) => 'variable' in part && mention(part.variable, position));
      for (const inner of each.bodies) visit(inner, position);
      for (const target of each.targets) {
        if (target && !homes.has(target)) openers.set(target, each);
        if (target) mention(target, position);
      }
    }
  }
  visit(root, null);

  const canDeclare = (each: Statement): boolean =>
    each.targets.every(
      (it) => !it || (openers.get(it) === each && homes.get(it)?.statement === each),
    );
  const housed = new Map<Statement, Variable[]>();
  for (const [local, { statement: home }] of homes) {
    const locals = housed.get(home) ?? [];
    housed.set(home, locals);
    locals.push(local);
  }
  for (const body of bodies) {
    for (const each of body.splice(0)) {
      each.declares = canDeclare(each);
      if (!housed.has(each) && each.kind !== 'pattern') {
        body.push(each);
        continue;
      }
      const own = new Set(each.declares ? each.targets : []);
      const early = (housed.get(each) ?? []).filter((local) => !own.has(local));
      const declarations = early.map((local) => statement({ kind: 'declare' }, [], [local]));
      const written =
        each.kind === 'pattern'
          ? [each, ...declarations, ...(each.declares ? [] : rebind(each))]
          : [...declarations, each];
      for (const it of written) body.push(it);
    }
  }
}

/** A pattern can only bind new variables, so one that outlives the arm is set from such. */
function rebind(pattern: Statement): Statement[] {
  const copies: Statement[] = [];
  pattern.declares = true;
  pattern.targets = pattern.targets.map((target) => {
    if (!target) return null;
    const bound = variable('temporary', target.type);
    copies.push(assignment(target, read(bound)));
    return bound;
  });
  return copies;
}
