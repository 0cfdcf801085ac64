import { expect, test } from 'vitest';
import { KNOWN_COINS } from '../../src/sui/known-coins';
import { imitatedCoin } from '../../src/sui/look-alikes/coins';
import { imitatedName, KNOWN_NAMES } from '../../src/sui/look-alikes/names';
import { describeShared, sharedJson } from '../support/shared';

const PACKAGE = `0x${'ab'.repeat(32)}`;
const imitated = (label, network = 'mainnet', type = `${PACKAGE}::token::TOKEN`) =>
  imitatedCoin(network, type, { symbol: 'X', name: 'X', ...label })?.real.symbol ?? null;

test.each([
  ['USDC', 'USDC'],
  ['usdc ', 'USDC'],
  ['U5DC', 'USDC'],
  ['U$DC', 'USDC'],
  ['$SUI', 'SUI'],
  ['SUl', 'SUI'],
  ['SU1', 'SUI'],
  ['VVAL', 'WAL'],
  ['U\u0405D\u0421', 'USDC'],
  ['USD\u03f9', 'USDC'],
  ['ＵＳＤＣ', 'USDC'],
  ['𝐔𝐒𝐃𝐂', 'USDC'],
  ['US\u200bDC\u3164', 'USDC'],
  ['DÉEP', 'DEEP'],
  ['USD Coin ✅', 'USDC'],
  ['wUSDC', null],
  ['afSUI', null],
  ['USDT', null],
  ['Sui Frens', null],
  ['SUI币', null],
  ['', null],
])('a coin that goes by %j imitates %s', (text, real) => {
  expect([imitated({ symbol: text }), imitated({ name: text })]).toEqual([real, real]);
});

test('a coin with no metadata can imitate by its type', () => {
  expect(imitatedCoin('mainnet', `${PACKAGE}::usdc::USDC`)).toMatchObject({ claimed: 'USDC' });
});

test('no well-known coin imitates another, on any network', () => {
  for (const { type, symbol } of KNOWN_COINS) {
    for (const network of ['mainnet', 'testnet'])
      expect(imitated({ symbol }, network, type)).toBeNull();
  }
});

test("on testnet only testnet's own coins can be imitated", () => {
  expect(imitated({ symbol: 'DEEP' }, 'testnet')).toBeNull();
  expect(imitatedCoin('testnet', `${PACKAGE}::usdc::USDC`)!.real.network).toBe('testnet');
});

test.each([
  ['@deepb00k/core', '@deepbook/core'],
  ['@deep-book/rewards', '@deepbook/core'],
  ['@deepbok/core', '@deepbook/core'],
  ['@depebook/core', '@deepbook/core'],
  ['@deepbook-official/core', '@deepbook/core'],
  ['deepbook@rewards/core', '@deepbook/core'],
  ['@rnvr/metadata', '@mvr/metadata'],
  ['@sulns/payments', '@suins/payments'],
  ['@sca11op/core', 'lending@scallop/core'],
  ['@deepbook/margin', null],
  ['v2@deepbook/core', null],
  ['@tidewater/core', null],
  ['@tidewater/deepbook', null],
  ['@deepbook-tools/charts', null],
  ['@mvp/core', null],
  ['@ruins/core', null],
])('the name %s imitates %s', (name, real) => {
  expect(imitatedName(name)).toBe(real);
});

describeShared('the well-known names', () => {
  test('are those that their owners state', () => {
    const stated = sharedJson('data/known-packages.json').flatMap(({ mvrName }) => mvrName ?? []);
    expect(KNOWN_NAMES.toSorted()).toEqual(stated.sort());
  });
});
