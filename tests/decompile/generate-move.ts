import { createRandom } from './random';

const PRELUDE = `module 0x0::generated;
const LIMIT: u64 = 1000;
#[error] const ETooBig: vector<u8> = b"too big";
public struct State has drop { count: u64, inner: Pair, items: vector<u64> }
public struct Pair has copy, drop { left: u64, right: bool }
public enum Choice has copy, drop { Nothing, One(u64), Two { first: u64, second: bool } }
fun tick(s: &mut State, by: u64): u64 { s.count = s.count + by; s.count }
fun peek(s: &State): u64 { s.count }
fun both(a: u64, b: bool): (u64, bool) { (a, b) }
fun bump(a: &mut u64): bool { *a = *a + 1; *a > 2 }
fun choose(a: u64): Choice { if (a == 0) Choice::Nothing else Choice::One(a) }
`;

/**
 * A module of functions whose calls have effects, so that their order matters everywhere. `b` is
 * only set through references: a second compilation can drop an idle store to a borrowed local.
 */
export function generateMove(seed: number, count: number): string {
  const { below, pick, oneOf } = createRandom(seed);
  let names = 0;
  const deeper = (scope, changes = {}) => ({ ...scope, depth: scope.depth - 1, ...changes });
  const withNumber = (scope, name) => ({ ...scope, numbers: [...scope.numbers, name] });

  function number(scope) {
    const inner = deeper(scope);
    const simple = () =>
      pick([...scope.numbers, 's.count', 's.inner.left', 'LIMIT', `${below(9)}`]);
    if (scope.depth <= 0) return simple();
    const name = `v${names++}`;
    return oneOf(
      simple,
      () => `(${number(inner)} ${pick(['+', '*', '^', '|'])} ${number(inner)})`,
      () => `{ let ${name} = ${number(inner)}; tick(s, ${name}) }`,
      () => pick(['tick(s, 1)', 'peek(s)']),
      () => `(if (${test(inner)}) ${number(inner)} else ${number(inner)})`,
      () => `(((${number(inner)} as u128) << 1) as u64)`,
      () => `{ ${statement(inner)}; ${number(inner)} }`,
      () => `(Pair { right: ${test(inner)}, left: ${number(inner)} }).left`,
      () => `(${match(inner, number)})`,
      () =>
        `('${name}: { if (${test(inner)}) return '${name} ${number(inner)}; ${number(inner)} })`,
    );
  }

  function test(scope) {
    const inner = deeper(scope);
    if (scope.depth <= 0) return pick(['flag', 's.inner.right', 'bump(&mut b)', '(a < 3)']);
    return oneOf(
      () => `(${number(inner)} ${pick(['<', '<=', '==', '!=', '>', '>='])} ${number(inner)})`,
      () => `(${test(inner)} ${pick(['&&', '||'])} ${test(inner)})`,
      () => `!${test(inner)}`,
    );
  }

  function match(scope, arm) {
    const name = `v${names++}`;
    const [subject, value] = pick([
      ['c', name],
      [`choose(${number(scope)})`, name],
      ['&c', `*${name}`],
      ['&mut { c }', `*${name}`],
    ]);
    const bound = `{ let ${name} = ${value}; ${arm(withNumber(scope, name))} }`;
    const rest = oneOf(
      () => `_ => ${pick(['abort 7', arm({ ...scope, depth: 0 })])}`,
      () => `Choice::Nothing => ${arm(scope)}, Choice::Two { .. } => ${arm(scope)}`,
    );
    return `match (${subject}) { Choice::One(${name}) => ${bound}, ${rest} }`;
  }

  function statement(scope) {
    const inner = deeper(scope);
    const simple = () =>
      `${pick(['a', 'd', '*&mut b', 's.count', 's.inner.left'])} = ${number(inner)}`;
    if (scope.depth <= 0) return simple();
    const name = `v${names++}`;
    const looping = deeper(scope, { loops: [...scope.loops, name] });
    const jumps = scope.loops.flatMap((label) => [`break '${label}`, `continue '${label}`]);
    return oneOf(
      simple,
      () => `flag = ${test(inner)}`,
      () => `(a, flag) = both(${number(inner)}, ${test(inner)})`,
      () => `(a, d) = (${number(inner)}, ${number(inner)})`,
      () => `Pair { left: d, right: _ } = s.inner`,
      () => `{ let ${name} = ${number(inner)}; std::vector::push_back(&mut s.items, ${name}) }`,
      () => `{ let ${name} = ${number(inner)}; ${block(withNumber(inner, name))} }`,
      () => `assert!(${test(inner)}${pick(['', ', 3', ', ETooBig', ', LIMIT', ', peek(s)'])})`,
      () => `if (${test(inner)}) ${block(inner)}`,
      () => `if (${test(inner)}) ${block(inner)} else ${block(inner)}`,
      () => `if (${test(inner)}) { ${statement(inner)}; ${pick([...jumps, 'return a'])} }`,
      () => `if (${test(inner)}) ${pick([...jumps, 'abort 1'])}`,
      () => `'${name}: while (${test(inner)}) ${block(looping)}`,
      () => `'${name}: loop { ${block(looping)}; if (${test(inner)}) break; ${block(looping)} }`,
      () => match(inner, block),
    );
  }

  function block(scope) {
    return `{ ${Array.from({ length: 1 + below(2) }, () => `${statement(scope)};`).join(' ')} }`;
  }

  const scope = { depth: 3, numbers: ['a', 'b', 'd'], loops: [] };
  const head =
    '(s: &mut State, mut a: u64, mut b: u64, mut d: u64, mut flag: bool, c: Choice): u64';
  const functions = Array.from(
    { length: count },
    (_, at) => `public fun f${at}${head} { ${block(scope)}; ${number(deeper(scope))} }`,
  );
  return PRELUDE + functions.join('\n');
}

export const VECTOR_STUB =
  'module 0x1::vector; public native fun push_back<T>(v: &mut vector<T>, e: T);';
