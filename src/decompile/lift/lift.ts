import type { Code, Constant, Instruction, MoveFunction } from '../../sui/bytecode/module';
import { giveUp, type Spend } from '../budget';
import { errorCodeAt } from '../error-code';
import { numberOf, type Shapes } from '../operands';
import { statement, type Block, type Statement, type Variable } from '../syntax';
import { operationOf } from './operations';
import { blockStarts, targetsOf } from './ranges';
import { OperandStack } from './stack';

export interface Lifting {
  fun: MoveFunction;
  code: Code;
  /** The parameters, then the locals. */
  variables: Variable[];
  constants: Constant[];
  shapes: Shapes;
  spend: Spend;
}

/** The blocks that can be reached, in the order of the code, with statements for instructions. */
export function lift(lifting: Lifting): Block[] {
  const { code, spend } = lifting;
  const starts = blockStarts(code);
  const blocks = new Map<number, Block>();
  const blockAt = (offset: number): Block => {
    const block = blocks.get(offset) ?? { offset, statements: [], exit: null, successors: [] };
    blocks.set(offset, block);
    return block;
  };

  blockAt(0);
  // A map's iterator also visits what is added meanwhile.
  for (const block of blocks.values()) {
    const stack = new OperandStack();
    let at = block.offset;
    do {
      const instruction = code.instructions[at] ?? giveUp('it runs past its own end');
      block.exit = run(instruction, at, stack, lifting);
    } while (!starts.has(++at));
    if (stack.size > 0) giveUp('a block leaves values on its stack');
    block.statements = stack.statements;
    block.successors = targetsOf(code, at - 1).map(blockAt);
    spend(block.successors.length);
  }
  return [...blocks.values()].sort((a, b) => a.offset - b.offset);
}

/** Gives the statement that ends the block, if the instruction is one. */
function run(
  instruction: Instruction,
  at: number,
  stack: OperandStack,
  { fun, code, variables, constants, shapes, spend }: Lifting,
): Statement | null {
  const { name, operand } = instruction;
  const local = (): Variable => variables[numberOf(operand)] ?? giveUp('it uses an unknown local');
  switch (name) {
    case 'Nop':
    case 'Branch':
      return null;
    case 'BrTrue':
    case 'BrFalse':
      return statement({ kind: 'if' }, stack.take(1));
    case 'Ret':
      return statement({ kind: 'return' }, stack.take(fun.returns.length));
    case 'Abort':
      return statement({ kind: 'abort' }, stack.take(1));
    case 'VariantSwitch': {
      const table = code.jumpTables[numberOf(operand)] ?? giveUp('it uses an unknown jump table');
      const { length } = shapes.variants(table.enum);
      if (length === 0 || length !== table.offsets.length) giveUp('a jump table misses its enum');
      return statement({ kind: 'match', datatype: table.enum }, stack.take(1));
    }
    case 'CopyLoc':
    case 'MoveLoc':
      stack.apply({ kind: 'read', variable: local() }, 0);
      return null;
    case 'MutBorrowLoc':
    case 'ImmBorrowLoc':
      stack.apply({ kind: 'borrow', variable: local(), mutable: name === 'MutBorrowLoc' }, 0);
      return null;
    case 'StLoc':
    case 'Pop': {
      const target = name === 'Pop' ? null : local();
      stack.write(statement({ kind: 'assign', shape: null }, stack.take(1), [target]));
      return null;
    }
    case 'WriteRef':
      stack.write(statement({ kind: 'write' }, stack.take(2)));
      return null;
  }

  const error = errorCodeAt(code, at, constants);
  if (error) {
    stack.apply({ kind: 'error', code: error }, 0);
  } else if (name.startsWith('Unpack')) {
    const shape = shapes.of(operand);
    spend(shape.fields.length);
    const types = shape.fields.map(() => null);
    stack.spread(stack.take(1), shape, types);
  } else {
    const { operator, takes, gives } = operationOf(instruction, shapes);
    spend(gives.length + ('types' in operator ? operator.types.length : 0));
    // The instruction has run both of its operands, which `&&` and `||` might not.
    if (operator.kind === 'logical' && !stack.endsWithRead) stack.settle();
    if (gives.length === 1) stack.apply(operator, takes);
    else stack.spread([Object.assign(operator, { operands: stack.take(takes) })], null, gives);
  }
  return null;
}
