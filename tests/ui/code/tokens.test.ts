import { expect, test } from 'vitest';
import { tokensOf } from '../../../src/ui/code/tokens';

const callees = new Map(['coin::split', 'pay'].map((text) => [text, { name: text }]));
const links = (line: string) => tokensOf(line, callees).flatMap((it) => (it.callee ? it.text : []));

test('calls are links, and a string, variable or declaration of the same name is not', () => {
  expect(links('pay(coin::split<T0>(pay, b"pay(\\" coin::split(", pay < 1));')).toEqual([
    'pay',
    'coin::split',
  ]);
  expect(links('public fun pay(repay: u64) { repay(1) }')).toEqual([]);
});

test('every character of a line is kept, and a label starts no string', () => {
  const line = "    'label1: while (s.`type` < 7u8) return 'label1 @0xbad; // note";
  const tokens = tokensOf(line, callees);
  expect(tokens.map(({ text }) => text).join('')).toBe(line);
  const values = tokens.filter(({ kind }) => kind === 'value').map(({ text }) => text);
  expect(values).toEqual(['7u8', '@0xbad']);
});
