import type { Code } from '../../sui/bytecode/module';
import { numberOf } from '../operands';

const ENDS_BLOCK = new Set(['Branch', 'BrTrue', 'BrFalse', 'VariantSwitch', 'Ret', 'Abort']);

/** Where control can go from the instruction at `at`. For a test: if true, then if false. */
export function targetsOf({ instructions, jumpTables }: Code, at: number): number[] {
  const { name, operand } = instructions[at] ?? {};
  switch (name) {
    case 'Ret':
    case 'Abort':
      return [];
    case 'Branch':
      return [numberOf(operand)];
    case 'BrTrue':
      return [numberOf(operand), at + 1];
    case 'BrFalse':
      return [at + 1, numberOf(operand)];
    case 'VariantSwitch':
      return jumpTables[numberOf(operand)]?.offsets ?? [];
    default:
      return [at + 1];
  }
}

/** The offsets at which a basic block starts. */
export function blockStarts(code: Code): Set<number> {
  const starts = new Set([0, ...code.jumpTables.flatMap(({ offsets }) => offsets)]);
  code.instructions.forEach(({ name, operand }, at) => {
    if (!ENDS_BLOCK.has(name)) return;
    starts.add(at + 1);
    if (name.startsWith('Br')) starts.add(numberOf(operand));
  });
  return starts;
}
