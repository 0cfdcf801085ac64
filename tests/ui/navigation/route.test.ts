import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOME, pathOf, routeOf } from '../../../src/ui/navigation/route';

const query = (text) => ({ kind: 'query', network: 'testnet', text }) as const;

test("a report's address leads back to the same search", () => {
  const text = fc
    .string({ unit: 'grapheme', minLength: 1 })
    .filter((each) => each === each.trim() && !each.includes('#'));
  fc.assert(
    fc.property(text, (each) => {
      const { search } = new URL(pathOf(query(each))!, 'https://extension.example');
      expect(routeOf(search)).toEqual(query(each));
    }),
    { seed: 1 },
  );
});

test('an address with no search is the start page, and one with no network means mainnet', () => {
  expect(routeOf('?network=testnet&q=+')).toEqual(HOME);
  expect(routeOf('?q=0x2')).toEqual({ kind: 'query', network: 'mainnet', text: '0x2' });
});

test("a URL's fragment, which can hold a wallet's token, never gets into the history", () => {
  expect(pathOf(query('https://my.slush.app/dapp-request#token'))).toBeNull();
});

test('a paste too long for an address gets none', () => {
  expect(pathOf(query('A'.repeat(600_000)))).toBeNull();
});
