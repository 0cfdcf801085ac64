import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findInText } from '../../../src/content/badges/find-ids';
import { fullId } from '../../../src/sui/ids';

const DIGITS = 'ab'.repeat(32);
const ID = `0x${DIGITS}`;

test.each([
  [`Package ${ID.toUpperCase()}.`, [[ID, 'text']]],
  [
    `0x2::coin::Coin<${ID}::x::X>`,
    [
      [fullId('2'), 'package'],
      [ID, 'package'],
    ],
  ],
  [`use ${DIGITS}::pool;`, [[ID, 'package']]],
  [`${ID} then ${ID}::m::f`, [[ID, 'package']]],
  [`0x${DIGITS.slice(1)}`, [[fullId(DIGITS.slice(1)), 'text']]],
])('finds the IDs in %s', (text, found) => {
  expect(findInText(text).map(({ target, shown }) => [target, shown])).toEqual(found);
});

test.each([
  ['a shortened ID', '0xabab…0002::coin::Coin'],
  ['an ID cut near its end', `0x${DIGITS.slice(2)}…`],
  ['a small number', 'flags 0x2'],
  ['a hash with no 0x', DIGITS],
  ['a longer run of bytes', `${ID}ab`],
  ['an Ethereum address', `0x${DIGITS.slice(24)}`],
])('%s is not taken for an ID', (_, text) => {
  expect(findInText(text)).toEqual([]);
});

test('every ID in any text is found, in order, and nothing else is', () => {
  const id = fc.stringMatching(/^[0-9a-f]{64}$/).map((digits) => `0x${digits}`);
  const filler = fc.stringMatching(/^[ <>,(][g-wyz ]{0,9}[ <>,)]$/);
  fc.assert(
    fc.property(fc.array(fc.tuple(filler, id)), (parts) => {
      const found = findInText(parts.flat().join('')).map(({ target }) => target);
      expect(found).toEqual([...new Set(parts.map(([, each]) => each))]);
    }),
    { seed: 2 },
  );
});
