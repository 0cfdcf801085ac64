import type { Label, Shape, Statement, Variable } from '../syntax';
import { diverges, negated } from '../walk';
import { argumentText, expressionText, placeText } from './expressions';
import type { Printer } from './printer';
import { shapeName, shapeText } from './shapes';
import { braced, list, tuple } from './layout';

interface BodyPrinter extends Printer {
  labels: Map<Label, string>;
}

export function bodyText(body: Statement[], printer: Printer): string {
  return block(body, { ...printer, labels: new Map() });
}

export function bindingText(variable: Variable, { nameOf }: Printer): string {
  const isMutable = variable.writes > 1 || variable.borrowed === 'mutably';
  return (isMutable ? 'mut ' : '') + nameOf(variable);
}

function block(body: Statement[], printer: BodyPrinter): string {
  const isOpen = body.at(-1)?.isResult || diverges(body);
  const lines = body.map((each, at) => {
    const text = statementText(each, printer);
    return isOpen && at === body.length - 1 ? text : `${text};`;
  });
  const text = braced(lines);
  printer.spend(text.length >> 3);
  return text;
}

function statementText(it: Statement, printer: BodyPrinter): string {
  const values = (): string[] => it.operands.map((each) => expressionText(each, printer));
  const [body = []] = it.bodies;
  switch (it.kind) {
    case 'assign':
      return it.shape
        ? unpackingText(it, it.shape, values().join(), printer)
        : assigned(it, tuple(values()), printer);
    case 'pattern':
      return shapeText(it.shape, targetTexts(it, printer), printer);
    case 'write': {
      const [value, place] = it.operands;
      return value && place ? `${placeText(place, printer)} = ${argumentText(value, printer)}` : '';
    }
    case 'declare': {
      const [local] = it.targets;
      // A temporary has its type as the callee declares it, in the callee's type parameters.
      const type =
        local?.role === 'local' && local.type ? `: ${printer.imports.type(local.type)}` : '';
      return `let mut ${targetTexts({ ...it, declares: false }, printer).join()}${type}`;
    }
    case 'return':
    case 'abort':
      return `${it.kind} ${it.operands.length > 0 ? tuple(values()) : ''}`.trimEnd();
    case 'if':
      return assigned(it, ifText(it, printer), printer);
    case 'match': {
      const subject = values().join();
      return assigned(it, `match (${subject}) ${armsText(it, it.datatype, printer)}`, printer);
    }
    case 'loop':
    case 'block': {
      const label = it.label.isNamed ? `${labelText(it.label, printer)}: ` : '';
      const loop = it.operands.length > 0 ? `while (${values().join()}) ` : 'loop ';
      return label + (it.kind === 'loop' ? loop : '') + block(body, printer);
    }
    case 'break':
    case 'continue':
    case 'leave': {
      const word = it.kind === 'leave' ? 'return' : it.kind;
      return it.label ? `${word} ${labelText(it.label, printer)}` : word;
    }
  }
}

function labelText(label: Label, { labels }: BodyPrinter): string {
  const text = labels.get(label) ?? `'label${labels.size + 1}`;
  labels.set(label, text);
  return text;
}

function targetTexts({ targets, declares }: Statement, printer: Printer): string[] {
  return targets.map((target) => {
    const text = !target ? '_' : declares ? bindingText(target, printer) : printer.nameOf(target);
    printer.spend(text.length);
    return text;
  });
}

function assigned(it: Statement, value: string, printer: Printer): string {
  const isCall = it.kind === 'assign' && it.operands[0]?.kind === 'call';
  if (it.targets.length === 0 || (isCall && it.targets.every((target) => !target))) return value;
  return `${it.declares ? 'let ' : ''}${tuple(targetTexts(it, printer))} = ${value}`;
}

function unpackingText(it: Statement, unpacked: Shape, value: string, printer: Printer): string {
  const shape = { ...unpacked, types: [] };
  if (!shape.variant) {
    const pattern = shapeText(shape, targetTexts(it, printer), printer);
    return `${it.declares ? 'let ' : ''}${pattern} = ${value}`;
  }
  // Bytecode can unpack one variant and fail on the others. Move can say that only with `match`.
  const names = targetTexts({ ...it, declares: false }, printer);
  const result = tuple(names.filter((name) => name !== '_'));
  const arms = [`${shapeText(shape, names, printer)} => ${result},`, '_other => abort,'];
  const targets = it.targets.filter((target) => target !== null);
  return assigned({ ...it, operands: [], targets }, `match (${value}) ${braced(arms)}`, printer);
}

function ifText({ operands, bodies }: Statement, printer: BodyPrinter): string {
  const [then = [], otherwise = []] = bodies;
  const only = then.length === 1 && otherwise.length === 0 ? then[0] : undefined;
  // The code of an `assert!` is evaluated only when the test fails, as here.
  if (only?.kind === 'abort') {
    const parts = [...operands.map(negated), ...only.operands];
    return list('assert!(', parts.map((it) => expressionText(it, printer)).filter(Boolean), ')');
  }
  const head = `if (${operands.map((it) => expressionText(it, printer)).join()}) `;
  if (only && only.bodies.length === 0 && diverges(then))
    return head + statementText(only, printer);
  const first = head + block(then, printer);
  const [next] = otherwise;
  if (!next) return first;
  const isChain = otherwise.length === 1 && next.kind === 'if' && next.targets.length === 0;
  return `${first} else ${isChain ? ifText(next, printer) : block(otherwise, printer)}`;
}

function armsText({ bodies }: Statement, datatype: string, printer: BodyPrinter): string {
  const arms = printer.shapes.variants(datatype).map((shape, at) => {
    const body = bodies[at] ?? [];
    const pattern = body[0]?.kind === 'pattern' ? body[0] : null;
    const rest = pattern ? body.slice(1) : body;
    const isBare = rest[0]?.isResult || (diverges(rest) && rest[0]?.bodies.length === 0);
    const only = rest.length === 1 && isBare ? rest[0] : null;
    const head = pattern?.targets.some(Boolean)
      ? statementText(pattern, printer)
      : shapeName(shape, printer) + (shape.fields.length > 0 ? ' { .. }' : '');
    const text = only ? statementText(only, printer) : block(rest, printer);
    return { isDefault: !pattern, head, text };
  });
  // The compiler copies the arm of `_` for each variant that it covers.
  const fallback = arms.findLast(({ isDefault }) => isDefault);
  const lines = arms
    .filter(({ isDefault, text }) => !isDefault || text !== fallback?.text)
    .map(({ head, text }) => `${head} => ${text},`);
  return braced(fallback ? [...lines, `_ => ${fallback.text},`] : lines);
}
