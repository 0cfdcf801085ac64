import { deserialize, serialize } from '@mysten/move-bytecode-template';
import { describe, expect, test } from 'vitest';
import { decompileModule } from '../../src/decompile/decompile-module';
import { readPublications } from '../../src/sui/publication';
import { build, EVERYTHING } from '../sui/bytecode/build';
import { describeShared, sharedJson } from '../support/shared';
import { built, roundTrip } from './compile';

const oneLine = (text: string) => text.replace(/\s+/g, ' ');

/** The text of a module with these members, once all of it is confirmed. */
async function printed(members: string, ...others: string[]) {
  const { source, missed } = await roundTrip(await built(`module 0x0::m; ${members}`, ...others));
  expect(missed).toEqual([]);
  return oneLine(source);
}

describe('a function reads as Move', () => {
  test.each([
    ['if (arg0 > 1) g(1) else g(2)'],
    ['assert!(arg0 > 1 && (g(1) == 2 || !arg1), 7); 0'],
    ['assert!(arg1); 0'],
    ['if (arg1) return 1; arg0 - (arg0 - 1) * 2 - (1 - arg0)'],
    ['let mut n = 0; while (n < arg0 && arg1) { n = n + g(n); }; n'],
    ['loop { g(1); if (g(2) == 0) break; g(3); }; 0'],
    ['if (arg1) { g(1); } else if (arg0 == 0) { g(2); } else { g(3); }; 0'],
    ["'label1: while (arg1) { while (g(1) > 0) { if (g(2) > 0) break 'label1; }; g(3); }; 0"],
    ['((arg0 as u128) << 64) as u64'],
    ['(arg0 & 1) | (arg0 + 2)'],
  ])('%s', async (body) => {
    const source = await printed(`fun g(a: u64): u64 { a }
      fun f(arg0: u64, arg1: bool): u64 { ${body} }`);
    expect(source).toContain(`fun f(arg0: u64, arg1: bool): u64 { ${body} }`);
  });

  test('with every table, instruction form and kind of declaration', async () => {
    const { source, missed } = await roundTrip((await build(EVERYTHING)).get('shapes'));
    expect(missed).toEqual([]);
    for (const part of [
      'public enum Shape has copy, drop { Dot, Circle { pos0: u16 }, Box { width: u32, height: u128 }, }',
      'public struct Holder<phantom T0, T1: drop + store> has drop { item: T1, count: u8, }',
      'match (shape) { Shape::Circle { pos0 } => { *pos0 = *pos0 << 1; }, _ => { *shape = Shape::Dot; }, }',
      '(Maybe::Nothing: Maybe<bool>)',
      'vector[1u256, 87112285931760246646623899502532662132735u256]',
    ]) {
      expect(oneLine(source)).toContain(part);
    }
  });

  test('with the names of errors, and with constants named for their values', async () => {
    const source =
      await printed(`#[error(code = 3)] const ENotOwner: vector<u8> = b"not \\"yours\\"";
      const FEE: u128 = 30; const TREASURY: address = @0xbad;
      fun f(a: address): u128 { assert!(a == TREASURY, ENotOwner); FEE }`);
    expect(source).toContain(
      '#[error(code = 3)] const ENotOwner: vector<u8> = b"not \\"yours\\"";',
    );
    expect(source).toContain('const C_30_U128: u128 = 30u128;');
    expect(source).toContain('{ assert!(arg0 == @0xbad, ENotOwner); C_30_U128 }');
  });

  test('with names that have since become keywords', async () => {
    const source = await printed(
      'public struct S has drop { `type`: u8 } fun `match`(s: S): u8 { s.`type` } fun f(s: S): u8 { `match`(s) }',
    );
    expect(source).toContain('fun `match`(s: S): u8 { s.`type` }');
  });

  test('with the parameter names that are known, unless they would not compile', async () => {
    const bytes = await built(
      'module 0x0::m; fun f(a: u8, b: u8, c: u8, d: u8): u8 { a + b + c + d }',
    );
    const [{ source }] = decompileModule(bytes, () => ['to', 'to', 'let', 'x = 1']).functions;
    expect(source).toContain('to + to_2 + arg2 + arg3');
  });
});

describe('nothing moves across a side effect', () => {
  test('a cap is borrowed to mint before it is put away', async () => {
    const source = await printed(`public struct Cap has drop { supply: u64 }
      public struct Kept has drop { cap: Cap }
      fun mint(cap: &mut Cap): u64 { cap.supply = cap.supply + 1; 1 }
      fun f(mut cap: Cap): (Kept, u64) { let coin = mint(&mut cap); (Kept { cap }, coin) }`);
    expect(source).toContain('let mint = mint(&mut cap); (Kept { cap }, mint)');
  });

  test('a call that always runs does not become the second half of an `&&`', async () => {
    const source = await printed(
      'fun g(): bool { true } fun f(a: bool): bool { let b = g(); a && b }',
    );
    expect(source).toContain('let g = g(); arg0 && g');
  });

  test('a value that was read before a write is not read after it', async () => {
    const source = await printed('fun f(r: &mut u64): u64 { let old = *r; *r = 0; 1 + old }');
    expect(source).toContain('let n = *arg0; *arg0 = 0; 1 + n');
  });
});

test("another package's `transfer` and `Coin` cannot pass for Sui's", async () => {
  const source = await printed(
    'fun f(c: 0xbad::transfer::Coin) { 0xbad::transfer::public_transfer(c) }',
    'module 0xbad::transfer; public struct Coin { a: u8, b: u8 } public native fun public_transfer(c: Coin);',
  );
  expect(source).toContain('use 0xbad::transfer as transfer_bad;');
  expect(source).toContain('(coin: transfer_bad::Coin) { transfer_bad::public_transfer(coin); }');
});

test("a module's own `Coin` cannot pass for Sui's", async () => {
  const source = await printed('public struct Coin { a: u8 } fun f(): Coin { Coin { a: 1 } }');
  expect(source).toContain('fun f(): Self::Coin { Self::Coin { a: 1u8 } }');
});

test.each([5, 6, 7])('bytecode of version %i is printed and confirmed', async (version) => {
  const bytes = await built('module 0x0::m; fun f(a: u64): u64 { if (a > 1) a else 2 }');
  const { source, missed } = await roundTrip(serialize({ ...deserialize(bytes), version }));
  expect(oneLine(source)).toContain('{ if (arg0 > 1) arg0 else 2 }');
  expect(missed).toEqual([]);
});

test('bytes that could move the cursor or end a line are shown as hex', async () => {
  expect(await printed('fun f(): vector<u8> { b"a\\n\\x1b[2J" }')).toContain('x"610a1b5b324a"');
});

test('a match with guards and inner patterns is printed as matches that compile', async () => {
  const bytes = await built(`module 0x0::m;
    public enum E has copy, drop { A(u64), B(Inner) } public enum Inner has copy, drop { X, Y(u64) }
    fun f(e: E): u64 { match (e) { E::A(n) if (*n > 1) => n, E::B(Inner::Y(n)) => n, _ => 0 } }
    fun g(e: &E): u64 { match (e) { E::A(n) if (*n > 1) => *n, _ => 0 } }`);
  const { code, source } = await roundTrip(bytes);
  expect(code.functions.map(({ form }) => form)).toEqual(['move', 'move']);
  await built(source);
});

describeShared('the package from mainnet', () => {
  test('has every function printed as Move and confirmed', async () => {
    const { transactionBcs } = sharedJson('data/mainnet/mainnet-publish-92045642.json');
    const [{ modules }] = readPublications(Buffer.from(transactionBcs, 'base64'));
    const forms = [];
    for (const { bytes } of modules) {
      const { code, missed } = await roundTrip(bytes);
      expect(missed).toEqual([]);
      forms.push(...code.functions.map(({ form }) => form));
    }
    expect(forms).toEqual(Array(42).fill('move'));
  });
});
