import { giveUp } from '../budget';
import { pooled } from '../operands';
import type { Expression } from '../syntax';
import { identifier } from './identifiers';
import { braced, list } from './layout';
import type { Printer } from './printer';
import { shapeName, shapeText } from './shapes';
import { numberText } from './values';

// The bit operators have no rank: few readers know theirs, so they always get parentheses.
// prettier-ignore
const RANKS: Record<string, number> = {
  '||': 1, '&&': 1, '==': 2, '!=': 2, '<': 2, '>': 2, '<=': 2, '>=': 2,
  '+': 3, '-': 3, '*': 4, '/': 4, '%': 4,
};
const INFIX = new Set(['binary', 'logical', 'cast', 'choice']);
const PREFIX = new Set(['borrow', 'borrow-value', 'dereference', 'not']);
/** Of an `if`, or a chain of `&&` or `||`, on one line. */
const MAX_WIDTH = 80;

export function expressionText(expression: Expression, printer: Printer): string {
  const text = spell(unfoldable(expression), printer);
  // Each level copies the text of those below it, which is far cheaper than making it.
  printer.spend(expression.operands.length === 0 ? text.length : 8 + (text.length >> 4));
  return text;
}

/** Where the type is given, Move freezes a mutable reference by itself. */
export function argumentText(expression: Expression, printer: Printer): string {
  return expressionText(unfrozen(expression), printer);
}

/** The place that a reference points to: `pool.fee`, or `*item`. */
export function placeText(reference: Expression, printer: Printer): string {
  if (reference.kind !== 'field') return `*${tight(reference, printer)}`;
  printer.spend(reference.name.length);
  return `${ownerText(unfrozen(operand(reference, 0)), printer)}.${identifier(reference.name)}`;
}

/** The compiler would work out `7 << 1` itself, and leaves alone what has a named constant in it. */
function unfoldable(it: Expression): Expression {
  const [first, ...rest] = it.operands;
  const folds = ['binary', 'cast', 'vector'].includes(it.kind);
  if (!folds || first?.kind !== 'literal' || rest.some(({ kind }) => kind !== 'literal')) return it;
  const constant = typeof first.value === 'bigint' && pooled(first.type, first.value);
  return constant
    ? { ...it, operands: [{ kind: 'constant', constant, operands: [] }, ...rest] }
    : it;
}

function spell(it: Expression, printer: Printer): string {
  const { imports, constants, nameOf } = printer;
  const all = (): string[] => it.operands.map((each) => argumentText(each, printer));
  const borrow = 'mutable' in it && it.mutable ? '&mut ' : '&';
  switch (it.kind) {
    case 'literal':
      return typeof it.value === 'boolean' ? `${it.value}` : numberText(it.value, it.type);
    case 'constant':
      return constants.use(it.constant) ?? giveUp('a constant is malformed');
    case 'error':
      return it.code.error ? constants.error(it.code.error) : '';
    case 'read':
      return nameOf(it.variable);
    case 'borrow':
      return borrow + nameOf(it.variable);
    case 'borrow-value': {
      // Without the braces this would borrow the place itself, and not a copy of its value.
      const isPlace = ['read', 'dereference'].includes(operand(it, 0).kind);
      const value = tight(operand(it, 0), printer);
      return borrow + (isPlace ? `{ ${value} }` : value);
    }
    case 'field':
      return borrow + placeText(it, printer);
    case 'dereference':
      return placeText(unfrozen(operand(it, 0)), printer);
    case 'freeze':
      return `freeze(${expressionText(operand(it, 0), printer)})`;
    case 'not':
      return `!${tight(operand(it, 0), printer)}`;
    case 'cast':
      return `${tight(operand(it, 0), printer)} as ${it.type}`;
    case 'binary':
      return [0, 1]
        .map((at) => sideText(it.sign, operand(it, at), at, printer))
        .join(` ${it.sign} `);
    case 'logical': {
      const tests = chain(it, it.sign).map((test) => sideText(it.sign, test, 1, printer));
      const line = tests.join(` ${it.sign} `);
      return line.length <= MAX_WIDTH
        ? line
        : tests.join(`\n${it.sign} `).replaceAll('\n', '\n    ');
    }
    case 'choice': {
      const [test, yes = '', no = ''] = it.operands.map((each) => expressionText(each, printer));
      const isSimple = it.operands.slice(1).every(({ kind }) => !INFIX.has(kind));
      const line = `if (${test}) ${yes} else ${no}`;
      if (isSimple && line.length <= MAX_WIDTH && !line.includes('\n')) return line;
      const rest = operand(it, 2).kind === 'choice' ? no : braced([no]);
      return `if (${test}) ${braced([yes])} else ${rest}`;
    }
    case 'call': {
      const callee = imports.callee(it.callee);
      printer.spend(callee.length);
      return list(`${callee}${imports.typeArguments(it.types)}(`, all(), ')');
    }
    case 'vector':
      return list(`vector<${imports.type(it.element)}>[`, all(), ']');
    case 'pack': {
      const { shape } = it;
      if (shape.fields.length > 0 || shape.types.length === 0)
        return shapeText(shape, all(), printer);
      // A variant without fields takes no type arguments.
      const type = shapeName({ ...shape, variant: null }, printer);
      return `(${shapeName({ ...shape, types: [] }, printer)}: ${type})`;
    }
  }
}

function operand({ operands }: Expression, at: number): Expression {
  return operands[at] ?? giveUp('an operand is missing');
}

function unfrozen(expression: Expression): Expression {
  return expression.kind === 'freeze' ? operand(expression, 0) : expression;
}

function tight(expression: Expression, printer: Printer): string {
  const text = expressionText(expression, printer);
  return INFIX.has(expression.kind) ? `(${text})` : text;
}

function ownerText(owner: Expression, printer: Printer): string {
  if (owner.kind === 'borrow') return printer.nameOf(owner.variable);
  if (owner.kind === 'field') return placeText(owner, printer);
  const value = owner.kind === 'borrow-value' ? operand(owner, 0) : owner;
  if (value.kind === 'call') return expressionText(value, printer);
  return PREFIX.has(owner.kind) ? `(${expressionText(owner, printer)})` : tight(owner, printer);
}

function sideText(sign: string, side: Expression, at: number, printer: Printer): string {
  const isShift = at === 1 && (sign === '<<' || sign === '>>');
  if (isShift && side.kind === 'literal' && side.type === 'u8') return `${side.value}`;
  if (side.kind !== 'binary') return tight(unfrozen(side), printer);
  const [outer = NaN, inner = NaN] = [RANKS[sign], RANKS[side.sign]];
  const chains = at === 0 && (inner === outer ? inner > 2 : side.sign === sign && isNaN(inner));
  return inner > outer || chains ? expressionText(side, printer) : tight(side, printer);
}

function chain(expression: Expression, sign: string): Expression[] {
  const continues = expression.kind === 'logical' && expression.sign === sign;
  return continues ? expression.operands.flatMap((it) => chain(it, sign)) : [expression];
}
