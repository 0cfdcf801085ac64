import type { Code, Constant } from './module';

const NO_CONSTANT = 0xffff;

/**
 * The compiler packs a source line and two constant indexes into the abort code of an `assert!`
 * or an `#[error]`, so one new comment changes every such function below it. This is the code
 * with those lines dropped and those constants by value, for comparing.
 */
export function withoutAbortLines(code: Code, constants: Constant[]): unknown {
  const constantAt = (index: number): Constant | number =>
    index === NO_CONSTANT ? index : (constants[index] ?? index);

  const instructions = code.instructions.map((instruction, at) => {
    const { name, operand } = instruction;
    const aborts = name === 'LdU64' && code.instructions[at + 1]?.name === 'Abort';
    if (!aborts || typeof operand !== 'bigint' || operand >> 63n === 0n) return instruction;
    const word = (index: bigint): number => Number((operand >> (16n * index)) & 0xffffn);
    return { tag: word(3n), name: constantAt(word(1n)), value: constantAt(word(0n)) };
  });
  return { ...code, instructions };
}
