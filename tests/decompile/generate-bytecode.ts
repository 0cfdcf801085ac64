import { createRandom } from './random';

/** `f` is replaced by generated code. The other two stand for calls that have effects. */
export const HOST = `module 0x0::host;
public fun f(a: u64, b: u64, c: u64, d: u64): u64 { let (x, y) = two(one(a), b); x + y + c + d }
fun one(a: u64): u64 { a }
fun two(a: u64, b: u64): (u64, u64) { (a, b) }`;

const op = (name, operand = null) => ({ name, operand });

/**
 * Code that no compiler writes: values wait on the stack across stores and calls, and jumps go
 * anywhere, so long as no loop gets a second entrance.
 */
export function generateCode(seed: number, host) {
  const { below, pick, oneOf } = createRandom(seed);
  const call = (name) =>
    op(
      'Call',
      host.handles.functions.find((it) => it.name === name),
    );
  const load = () => op('CopyLoc', below(4));

  function straight() {
    const code = [];
    let depth = 0;
    const moves = [
      [0, 1, () => [load()]],
      [0, 1, () => [load()]],
      [0, 1, () => [op('ImmBorrowLoc', 3), op('ReadRef')]],
      [1, 1, () => [call('one')]],
      [2, 2, () => [call('two')]],
      [2, 1, () => [op(pick(['Add', 'Xor', 'Sub']))]],
      [1, 0, () => [op('StLoc', below(4))]],
      [1, 0, () => [op('StLoc', below(4))]],
      [1, 0, () => [op('MutBorrowLoc', 3), op('WriteRef')]],
      [1, 0, () => [op('Pop')]],
    ];
    for (let left = below(9); left > 0 || depth > 0; left--) {
      const [takes, gives, make] = pick(
        moves.filter(([takes, gives]) => takes <= depth && (left > 0 || gives < takes)),
      );
      code.push(...make());
      depth += gives - takes;
    }
    return code;
  }

  const count = 2 + below(8);
  const [header, last] = [below(count), below(count)].sort();
  const forward = (from) => {
    const to = from + 1 + below(count - from - 1);
    return from < header && to > header && to <= last ? header : to;
  };
  const target = (from) =>
    from >= header && from <= last && below(3) === 0 ? header : forward(from);
  const blocks = Array.from({ length: count }, (_, at) => {
    const test = () => [
      load(),
      load(),
      op(pick(['Lt', 'Neq'])),
      op(pick(['BrTrue', 'BrFalse']), target(at)),
    ];
    const end = () => [load(), op(pick(['Ret', 'Ret', 'Abort']))];
    const jump = () => [op('Branch', forward(at))];
    return [...straight(), ...(at === count - 1 ? end() : oneOf(test, test, test, jump, end))];
  });
  const offsets = blocks.map((_, at) => blocks.slice(0, at).flat().length);
  const instructions = blocks
    .flat()
    .map((it) => (it.name.startsWith('Br') ? op(it.name, offsets[it.operand]) : it));
  return { locals: [], instructions, jumpTables: [] };
}

/** The host with this code for `f`. */
export function withCode(host, code) {
  const functions = host.functions.map((it) => (it.name === 'f' ? { ...it, code } : it));
  return { ...host, functions };
}

/** Runs such code, or what it compiles back to, and gives its first calls and how it ended. */
export function interpret({ instructions }, inputs: number[]) {
  const [locals, stack, trace] = [[...inputs], [], []];
  const binary = (compute) => stack.push(compute(...stack.splice(-2)));
  const effect = (values) => values.map((value, at) => (value * 7 + trace.length + at) % 5);
  let at = 0;
  const steps = {
    CopyLoc: (local) => stack.push(locals[local]),
    MoveLoc: (local) => stack.push(locals[local]),
    StLoc: (local) => (locals[local] = stack.pop()),
    ImmBorrowLoc: (local) => stack.push(local),
    MutBorrowLoc: (local) => stack.push(local),
    ReadRef: () => stack.push(locals[stack.pop()]),
    WriteRef: () => (locals[stack.pop()] = stack.pop()),
    Pop: () => stack.pop(),
    Not: () => stack.push(!stack.pop()),
    Add: () => binary((a, b) => (a + b) % 97),
    Sub: () => binary((a, b) => (a + 97 - b) % 97),
    Xor: () => binary((a, b) => (a ^ b) % 97),
    Lt: () => binary((a, b) => a < b),
    Ge: () => binary((a, b) => a >= b),
    Eq: () => binary((a, b) => a === b),
    Neq: () => binary((a, b) => a !== b),
    Branch: (to) => (at = to),
    BrTrue: (to) => stack.pop() && (at = to),
    BrFalse: (to) => stack.pop() || (at = to),
    Call({ name, parameters }) {
      const values = stack.splice(-parameters.length);
      trace.push(`${name}(${values})`);
      stack.push(...effect(values));
    },
  };
  for (let fuel = 20_000; fuel > 0 && trace.length < 12; fuel--) {
    const { name, operand } = instructions[at++];
    if (name === 'Ret' || name === 'Abort') return [...trace, `${name} ${stack.pop()}`];
    steps[name](operand);
  }
  return trace;
}
