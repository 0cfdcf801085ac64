import type { Code, Instruction, Operand } from '../../sui/bytecode/module';
import { blockStarts, targetsOf } from '../lift/ranges';
import { numberOf } from '../operands';
import type { ModulePrinter } from './printer';
import { braced } from './layout';

/** A body as its instructions, in labelled blocks. Any code has this form, but it is not Move. */
export function listingText(
  code: Code,
  parameters: string[],
  note: string,
  { imports, constants, spend }: ModulePrinter,
): string {
  const starts = [...blockStarts(code)].sort((a, b) => a - b);
  const labels = new Map(starts.map((offset, at) => [offset, `'block${at}`]));
  const local = (at: number): string => parameters[at] ?? `local${at - parameters.length}`;

  function operandText(operand: Operand): string {
    spend(1);
    if (typeof operand !== 'object') return `${operand}`;
    if ('kind' in operand) return imports.type(operand);
    if ('hex' in operand) return constants.use(operand) ?? `x"${operand.hex}"`;
    if ('returns' in operand) return imports.callee(operand);
    return `(${operand.map(operandText).join(', ')})`;
  }

  function instructionText({ name, operand }: Instruction, at: number): string {
    if (operand === null) return name;
    if (name.endsWith('Loc')) return `${name} ${local(numberOf(operand))}`;
    if (name.startsWith('Br')) return `${name} ${labels.get(numberOf(operand))}`;
    if (name !== 'VariantSwitch') return `${name} ${operandText(operand)}`;
    return [name, ...targetsOf(code, at).map((offset) => labels.get(offset))].join(' ');
  }

  const locals = code.locals.map(
    (type, at) => `let ${local(parameters.length + at)}: ${imports.type(type)};`,
  );
  const lines = code.instructions.flatMap((instruction, at) => {
    const text = `    ${instructionText(instruction, at)}`;
    spend(text.length);
    return labels.has(at) ? [`${labels.get(at)}:`, text] : text;
  });
  return braced([`// ${note}`, ...locals, ...lines]);
}
