import type { Block, Expression, Statement, Variable } from './syntax';

/** Every part of the expressions, each after its own operands. */
export function eachPart(operands: Expression[], visit: (part: Expression) => void): void {
  for (const operand of operands) {
    eachPart(operand.operands, visit);
    visit(operand);
  }
}

export function sizeOf(operands: Expression[]): number {
  return operands.reduce((size, operand) => size + 1 + sizeOf(operand.operands), 0);
}

export function mentions(operands: Expression[], variable: Variable): boolean {
  return operands.some(
    (it) => ('variable' in it && it.variable === variable) || mentions(it.operands, variable),
  );
}

export function isReadOf(expression: Expression | undefined, variable: Variable): boolean {
  return expression?.kind === 'read' && expression.variable === variable;
}

export function statementsOf({ statements, exit }: Block): Statement[] {
  return exit ? [...statements, exit] : statements;
}

/** Counts afresh how each variable is used. */
export function countUses(blocks: Block[]): void {
  const seen = new Set<Variable>();
  const counted = (variable: Variable): Variable => {
    if (!seen.has(variable)) {
      seen.add(variable);
      variable.reads = 0;
      variable.writes = variable.role === 'parameter' ? 1 : 0;
      variable.borrowed = 'never';
    }
    return variable;
  };
  const count = (part: Expression): void => {
    if (!('variable' in part)) return;
    const variable = counted(part.variable);
    variable.reads++;
    if (part.kind === 'borrow' && variable.borrowed !== 'mutably') {
      variable.borrowed = part.mutable ? 'mutably' : 'immutably';
    }
  };
  for (const block of blocks) {
    for (const { operands, targets } of statementsOf(block)) {
      eachPart(operands, count);
      for (const target of targets) if (target) counted(target).writes++;
    }
  }
}

/** How many jumps lead to each block. The function's start counts as one. */
export function countEntries(blocks: Block[]): Map<Block, number> {
  const entries = new Map(blocks.map((block, at) => [block, at === 0 ? 1 : 0]));
  for (const { successors } of blocks) {
    for (const next of successors) entries.set(next, (entries.get(next) ?? 0) + 1);
  }
  return entries;
}

/** Whether running these never reaches their end. */
export function diverges(body: Statement[]): boolean {
  const last = body.at(-1);
  switch (last?.kind) {
    case 'return':
    case 'abort':
    case 'break':
    case 'continue':
    case 'leave':
      return true;
    case 'loop':
      return !last.label.isLeft;
    case 'if':
    case 'match':
      return last.bodies.every(diverges);
    default:
      return false;
  }
}

const OPPOSITES: Record<string, string> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

export function negated(condition: Expression): Expression {
  if (condition.kind === 'not' && condition.operands[0]) return condition.operands[0];
  const sign = condition.kind === 'binary' && OPPOSITES[condition.sign];
  return sign
    ? { kind: 'binary', sign, operands: condition.operands }
    : { kind: 'not', operands: [condition] };
}
