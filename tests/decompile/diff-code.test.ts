import { deserialize, serialize } from '@mysten/move-bytecode-template';
import { expect, test } from 'vitest';
import { diffCode } from '../../src/decompile/diff-code';
import { inHunks } from '../../src/decompile/hunks';
import { withSelfAddress } from '../../src/sui/bytecode/self-address';
import { built } from './compile';

const OTHERS = ['0xa1', '0xb1'].map(
  (at) => `module ${at}::bank; public native fun send(n: u64, to: address);`,
);
const version = (body: string, rest = '') =>
  built(`module 0x0::m; ${rest} public fun f(n: u64, to: address) { ${body} }`, ...OTHERS);
const marked = (lines) =>
  lines.filter(({ mark }) => mark !== ' ').map(({ mark, text }) => mark + text.trim());

const PAY = 'let half = n / 2; assert!(half > 0); 0xa1::bank::send(half, to);';

test('an added transfer is the only marked line, whatever it does to tables and line numbers', async () => {
  const before = withSelfAddress(await version(PAY), '0x1234');
  const after = await version(`\n\nlet fee = n / 100; 0xa1::bank::send(fee, @0xbad); ${PAY}`);
  expect(marked(diffCode(before, after).lines('f'))).toEqual(['+bank::send(arg0 / 100, @0xbad);']);
});

test('a call that moves to a namesake in another package is a changed line', async () => {
  const diff = diffCode(await version(PAY), await version(PAY.replace('0xa1', '0xb1')));
  expect(marked(diff.lines('f'))).toEqual(['-bank_a1::send(n, arg1);', '+bank_b1::send(n, arg1);']);
  expect(marked(diff.declarations())).toEqual([
    '-use 0xa1::bank as bank_a1;',
    '+use 0xb1::bank as bank_b1;',
  ]);
});

test('an error that keeps its name and changes its value is a changed line', async () => {
  const [before, after] = await Promise.all(
    [1, 2].map((value) => version('abort EBad', `#[error] const EBad: u64 = ${value};`)),
  );
  expect(marked(diffCode(before, after).lines('f'))).toEqual(['-abort EBad', '+abort EBad_2']);
});

test('a module that is new has every line marked', async () => {
  const lines = diffCode(undefined, await version(PAY)).lines('f');
  expect(lines.map(({ mark }) => mark).join('')).toBe('+++++');
});

test('instructions that are only arranged otherwise mark no line', async () => {
  const before = await version(PAY);
  const raw = deserialize(before);
  raw.function_defs[0].code.code.splice(-1, 0, 'Nop');
  expect(marked(diffCode(before, serialize(raw)).lines('f'))).toEqual([]);
});

test('equal text that cannot be shown to do the same is compared as instructions', async () => {
  const before = await version(PAY);
  const raw = deserialize(before);
  raw.function_defs[0].code.code.push({ MutBorrowLoc: 0 }, 'Pop', 'Ret');
  const lines = diffCode(before, serialize(raw)).lines('f');
  expect(lines[1].text).toContain('may not do the same');
  expect(marked(lines)).toContain('+MutBorrowLoc arg0');
});

test('far from a change, all but the first line is folded', () => {
  const lines = [...`${' '.repeat(12)}+${' '.repeat(5)}`].map((mark) => ({ mark, text: '' }));
  const hunks = inHunks(lines).map(({ lines, isFolded }) => [lines.length, isFolded]);
  expect(hunks).toEqual([
    [1, false],
    [8, true],
    [7, false],
    [2, false],
  ]);
});
