import { describe, expect, test } from 'vitest';
import { confirmModule } from '../../src/decompile/confirm/confirm-module';
import { decompileModule } from '../../src/decompile/decompile-module';
import { superviseConfirm } from '../../src/rebuild/supervise-confirm';
import { built, compile } from './compile';

const OTHERS = ['0xa1', '0xb1'].map(
  (at) => `module ${at}::bank; public native fun send<T>(n: u64, to: address);`,
);
const bytes = await built(
  `module 0x0::m;
  #[error] const EOne: u8 = 1;
  public struct S has drop { a: u64, b: u64 }
  fun g(n: u64): u64 { n }
  public fun f(s: &mut S, x: u64, y: u64): u64 {
    assert!(x < y, EOne);
    g(1); g(2);
    let mut n = x;
    while (n != 9) { n = n + 1; s.a = n };
    0xa1::bank::send<u8>(x - y, @0x77);
    if (s.b > 0) x else y
  }`,
  ...OTHERS,
);
const code = decompileModule(bytes);

function confirmWith(from: string, to: string) {
  const edit = (it) => ({ ...it, source: it.source.replace(from, to) });
  const [functions, constants, datatypes] = [code.functions, code.constants, code.datatypes].map(
    (list) => list.map(edit),
  );
  const edited = { ...code, functions, constants, datatypes };
  expect(edited).not.toEqual(code);
  return confirmModule(bytes, edited, (source, stubs) => compile(source, [...stubs, OTHERS[1]]));
}

describe('text that is wrong is not confirmed', () => {
  test.each([
    ['two calls change places', 'g(1);\n    g(2);', 'g(2); g(1);'],
    ['a call is left out', 'g(2);', ''],
    ['two operands change places', 'arg1 - arg2', 'arg2 - arg1'],
    ['a test is turned round', 'arg1 < arg2', 'arg1 >= arg2'],
    ['the sides of an `if` change places', 'arg1 else arg2', 'arg2 else arg1'],
    ['another field is written', 's.a = n', 's.b = n'],
    ['a value is right only in the first round of a loop', 'n = n + 1', 'n = arg1 + 1'],
    ['another address is paid', '@0x77', '@0x78'],
    ['a namesake is called', 'bank::send', '0xb1::bank::send'],
    ['a type argument differs', '<u8>', '<u16>'],
    ['an error has another value', 'u8 = 1u8', 'u8 = 2u8'],
    ['it is less visible', 'public fun', 'fun'],
    ['it does not compile', 'g(1);', 'g(true);'],
  ])('where %s, and the other functions still are', async (_, from, to) => {
    expect(await confirmWith(from, to)).toEqual(['g']);
  });

  test('where a type is declared otherwise, nor is any other function', async () => {
    expect(await confirmWith('has drop', 'has copy, drop')).toEqual([]);
  });
});

test('another order of locals and blocks is no difference', async () => {
  const other = 'let (z, a) = (arg2, arg1); if (s.b <= 0) return z; a';
  expect(await confirmWith('if (s.b > 0) arg1 else arg2', other)).toEqual(['g', 'f']);
});

describe('the thread', () => {
  const printed = { bytes, code };

  test('confirms a function of two versions only if both are', async () => {
    const start = (_, hear) => {
      queueMicrotask(() => [['f'], ['f', 'g']].forEach((confirmed) => hear({ confirmed })));
      return () => {};
    };
    const isConfirmed = await superviseConfirm(start, [printed, printed]);
    expect(['f', 'g', 'other'].map((name) => isConfirmed('m', name))).toEqual([true, false, false]);
  });

  test('is ended by the time limit, and by a cancel', async () => {
    let stops = 0;
    const silent = () => () => void stops++;
    await expect(superviseConfirm(silent, [printed], { limitMs: 1 })).rejects.toThrow(
      'over the limit',
    );
    const controller = new AbortController();
    const running = superviseConfirm(silent, [printed], { signal: controller.signal });
    controller.abort();
    await expect(running).rejects.toThrow('aborted');
    expect(stops).toBe(2);
  });
});
